import type { Component } from '../component/component.js';
import { renderOf } from '../component/render.js';
import type { Render } from '../component/types.js';
import { afterFlush, batch } from '../reactivity/scheduler.js';
import { focusedElement } from '../template/focus.js';
import { page } from '../template/page.js';
import { capture } from './triggers.js';

type ScrollPosition = [element: Element, left: number, top: number];

/** By document or shadow root. Reading a position forces a layout, so one reading serves a task. */
const readings = new Map<Node, ScrollPosition[]>();

/** Only Chromium's `moveBefore` keeps scroll positions, and testing for that would force a layout. */
const isChromium = !!globalThis.navigator?.userAgent.includes('Chrome/');

/** What is scrolled inside any host of the tree that `host` is in. */
function scrollPositionsAround(host: Element): ScrollPosition[] {
  const root = host.getRootNode() as Document;
  if (!readings.has(root)) {
    const positions = [...root.querySelectorAll('*')]
      .flatMap((outer) =>
        outer.localName.startsWith('x-') ? [...outer.querySelectorAll('*')] : [],
      )
      .map((element): ScrollPosition => [element, element.scrollLeft, element.scrollTop]);
    readings.set(
      root,
      positions.filter(([, left, top]) => left || top),
    );
    setTimeout(() => readings.delete(root));
  }
  return readings.get(root)!;
}

function keepScroll(host: Element): void {
  for (const [element, left, top] of scrollPositionsAround(host)) {
    if (host.contains(element))
      afterFlush(() => element.scrollTo({ left, top, behavior: 'instant' }));
  }
}

/** Without `moveBefore` the focus is lost and given back, which is no news to the page. */
function muteFocus(focused: Element): () => void {
  return capture([window], 'focus focusin blur focusout', (event) => {
    if (event.composedPath()[0] === focused) event.stopImmediatePropagation();
  });
}

function handOver(host: Element, render: Render, source: Parameters<Render>[0]): void {
  if (!host.isConnected) return render(source);
  if (!isChromium || !('moveBefore' in page)) keepScroll(host);
  const focused = focusedElement();
  const unmute = focused && muteFocus(focused);
  render(source);
  unmute?.();
}

/** Makes the move of a live host's children out of it look as if nothing had moved. */
export function prepareHandover(component: Component): void {
  const { host } = component;
  if (!host.isConnected || !host.firstElementChild || !page.defaultView) return;
  const render = renderOf(component);
  component.render = (source) => batch(() => handOver(host, render, source));
}
