import { fail } from '../reactivity/errors.js';
import { runOwned } from '../reactivity/owner.js';
import { afterFlush, batch } from '../reactivity/scheduler.js';
import { boundedCache } from '../reactivity/values.js';
import { startWatcher } from '../reactivity/watcher.js';
import { Block, nodesOf, type Content } from '../template/block.js';
import { parseMarkup } from '../template/markup.js';
import { childNodesOf, createMarker, isElement, page } from '../template/page.js';
import { bindInPlace } from '../template/plan.js';
import { Template } from '../template/template.js';
import { attributesTask } from '../template/writers/spread.js';
import { bodyOf } from './body.js';
import type { Component } from './component.js';
import { definitionListeners } from './define.js';
import { exposeProps, catchUpOnProps } from './kept-host-props.js';
import { renderOf } from './render.js';
import { bindEach } from './roots.js';
import { showHost, startSeams } from './start.js';

/** The place inside a kept host. What was there before stays until the first output arrives. */
class Outlet extends Block {
  private earlier: ChildNode[];

  constructor(
    component: Component,
    private readonly container: ParentNode,
    placeholder: Node,
  ) {
    super(component, component);
    this.earlier = childNodesOf(container);
    this.content = container.appendChild(placeholder);
  }

  override setContent(content: Content): void {
    const shown = new Set(nodesOf(content));
    for (const node of this.earlier.splice(0)) {
      if (node.parentNode === this.container && !shown.has(node)) node.remove();
    }
    super.setContent(content);
  }
}

/** Cached apart from other templates, since `<slot>` compiles to something else in those. */
const shadowTemplateOf = boundedCache((markup) => new Template(parseMarkup(markup)));

function openShadowRoot(component: Component, children: Node[]): void {
  const { host, origin } = component;
  const root = (component.root = host.shadowRoot ?? host.attachShadow({ mode: 'open' }));
  const render = renderOf(component);
  // Until the first output, a slot keeps the children in sight.
  const placeholder = root.firstChild ? createMarker() : page.createElement('slot');
  component.outlet = new Outlet(component, root, placeholder);
  /** They belong to whoever wrote the tag, and come after the setup, which may provide for them. */
  const bindChildren = (): void => {
    const slotted = children.splice(0).filter((node) => node.parentNode === host);
    if (origin && slotted.length && !component.disposed) {
      batch(() => bindInPlace(slotted, new Block(component, origin.scope)));
    }
  };
  component.render = (source) => {
    render(typeof source === 'string' ? shadowTemplateOf(source) : source);
    runOwned(undefined, bindChildren);
  };
  afterFlush(bindChildren);
}

/** A host that a shadow root slots by name leaves that name to the roots that replace it. */
function passSlotOn(component: Component, name: string): void {
  if ((nodesOf(component)[0].parentNode as Element | null)?.shadowRoot) {
    const elements = (): HTMLElement[] => nodesOf(component).filter(isElement);
    bindEach(component, 'slot', elements, (root) => root.setAttribute('slot', name));
  }
}

function prepareHost(component: Component): (() => void) | void {
  if (component.definition!.options.host) return keepHost(component);
  const slot = component.host.getAttribute('slot');
  if (slot) passSlotOn(component, slot);
}

function keepHost(component: Component): () => void {
  const { host, origin, definition, datas } = component;
  const { host: mode, inheritAttrs } = definition!.options;
  const children = bodyOf(component);
  catchUpOnProps(component);
  showHost(component);
  if (mode === 'shadow') openShadowRoot(component, children);
  else component.outlet = new Outlet(component, host, createMarker());
  return () => {
    // What a template binds on the tag, and is no prop, goes on the host.
    if (origin && datas.$attrs && inheritAttrs !== false) {
      startWatcher(component, attributesTask, datas.$attrs, host);
    }
  };
}

/** Adds the `host` option of `define`. */
export function installKeptHosts(): void {
  definitionListeners.push((definition) => {
    const { host } = definition.options;
    if (!host) return;
    if (host !== 'keep' && host !== 'shadow') {
      fail(`[hostless] <${definition.tag}> host is "keep" or "shadow", not "${host}"`);
    }
    exposeProps(definition);
  });
  startSeams.preparers.push(prepareHost);
}
