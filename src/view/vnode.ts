import { isDirectiveResult, isTemplateResult } from 'lit-html/directive-helpers.js';
import { isPlain } from '../reactivity/observed.js';
import { isFunction, isObject, type Dictionary } from '../reactivity/values.js';
import type { DirectiveUse, VNode } from './types.js';

/** A class, so that no data can pass for one. */
export class Description implements VNode {
  readonly key: unknown;

  constructor(
    readonly type: unknown,
    readonly props: Readonly<Dictionary>,
    readonly children: unknown,
    readonly uses: readonly DirectiveUse[] = [],
  ) {
    this.key = props.key ?? undefined;
  }

  withProps(props: Dictionary, moreUses: readonly DirectiveUse[] = []): Description {
    return new Description(this.type, props, this.children, [...this.uses, ...moreUses]);
  }
}

/** Whether a value was made by `h()`, `cloneVNode` or `withDirectives`. */
export function isVNode(value: unknown): value is VNode {
  return value instanceof Description;
}

/** Whether it is an object of props or slots, rather than something to show. */
export function isRecord(value: unknown): value is Dictionary {
  return (
    isObject(value) &&
    isPlain(value) &&
    !(Symbol.iterator in value) &&
    !isTemplateResult(value) &&
    !isDirectiveResult(value)
  );
}

export function hyphenate(name: string): string {
  return name.replace(/\B[A-Z]/g, '-$&').toLowerCase();
}

/** Shows a value in an error message. */
export function quote(value: unknown): string {
  if (isFunction(value)) return `the function ${value.name || 'without a name'}`;
  if (!isObject(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  if (!isPlain(value)) return `an instance of ${value.constructor?.name}`;
  try {
    return JSON.stringify(value).replace(/^(.{100}).+/, '$1...');
  } catch {
    return `an object with ${Object.keys(value).join(', ')}`;
  }
}
