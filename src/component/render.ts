import { respond } from '../reactivity/errors.js';
import { toRaw } from '../reactivity/observed.js';
import { Block, nodesOf, Renderable } from '../template/block.js';
import { rememberFocus } from '../template/focus.js';
import { toNodes } from '../template/node-list.js';
import { createMarker } from '../template/page.js';
import { replaceContent } from '../template/placement.js';
import { bindInPlace } from '../template/plan.js';
import * as seams from '../template/seams.js';
import { templateOfMarkup } from '../template/template.js';
import type { Component } from './component.js';
import type { Render } from './types.js';

function replaceOutput(component: Component, source: Renderable | Node[]): void {
  const { outlet, host, body } = component;
  if (source instanceof Renderable && seams.declines?.(source, component)) return;
  if (component.output) {
    // The old output goes first, since the new one may take nodes from it.
    component.output.dispose();
    replaceContent(outlet, createMarker());
  }
  const output = (component.output = new Block(component, component));
  if (source instanceof Renderable) {
    // Live children can move into the output unharmed only if that is in the page already.
    source.build(output, body && host.isConnected ? nodesOf(outlet)[0] : undefined);
  } else if (source.length && source.every((node) => body?.has(node))) {
    output.content = component.bindBody(source);
  } else bindInPlace(source, output);
  replaceContent(outlet, output);
  if (host.isConnected) host.removeAttribute('x-cloak');
  component.lifecycle?.enter();
}

function render(component: Component, source: Parameters<Render>[0]): void {
  const raw = typeof source === 'string' ? templateOfMarkup(source) : toRaw(source);
  const content = raw instanceof Renderable ? raw : toNodes(raw);
  const restoreFocus = component.body && rememberFocus();
  replaceOutput(component, content);
  restoreFocus?.();
}

/** The component's `render` function. */
export function renderOf(component: Component): Render {
  return (component.render ??= (source) => {
    if (!component.disposed) respond(component, 'render', () => render(component, source));
  });
}
