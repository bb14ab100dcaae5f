import { html as litHtml, svg as litSvg, type TemplateResult } from 'lit-html';
import { fail } from '../reactivity/errors.js';
import { isFunction } from '../reactivity/values.js';
import type { Builder } from './builder-types.js';
import { builder, collect } from './builder.js';
import { child } from './child.js';
import { keyedList } from './keyed-list.js';
import { adoptTemplate } from './lit-template.js';
import { ReactiveView } from './reactive-view.js';
import type { Child, View } from './types.js';
import { quote } from './vnode.js';

/** Makes a view of what `draw` returns or builds. It runs again when what it read changes. */
export function view(draw: (builder: Builder) => unknown): View {
  if (!isFunction(draw)) fail(`view() takes a function, not ${quote(draw)}`);
  return new ReactiveView(() => collect(draw, builder), child);
}

/** lit-html's `html`, in which component tags work and bound values cannot become code. */
export function html(strings: TemplateStringsArray, ...values: unknown[]): TemplateResult {
  return adoptTemplate(litHtml(strings, ...values), child);
}

/** Like `html`, for shapes that go inside an `<svg>`. */
export function svg(strings: TemplateStringsArray, ...values: unknown[]): TemplateResult {
  return adoptTemplate(litSvg(strings, ...values), child);
}

/** A list whose rows keep their nodes and state by key, as with lit-html's `repeat`. */
export function repeat<Item>(
  items: Iterable<Item>,
  keyOf: (item: Item, index: number) => unknown,
  draw: (item: Item, index: number) => unknown,
): Child;
export function repeat<Item>(
  items: Iterable<Item>,
  draw: (item: Item, index: number) => unknown,
): Child;
export function repeat(
  items: Iterable<unknown>,
  keyOf: (item: unknown, index: number) => unknown,
  draw?: (item: unknown, index: number) => unknown,
): unknown {
  const list = [...items];
  const rows = list.map((item, index) => collect(() => (draw ?? keyOf)(item, index), builder));
  return keyedList(rows.map(child), draw ? list.map(keyOf) : []);
}
