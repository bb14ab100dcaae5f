import { guard } from '../reactivity/errors.js';
import { runOwned } from '../reactivity/owner.js';
import { batch, unbatched } from '../reactivity/scheduler.js';
import { isNode, page } from '../template/page.js';
import { replaceContent } from '../template/placement.js';
import { bodyOf, exposeBody } from './body.js';
import { nearestComponent, type Component } from './component.js';
import { definitions } from './definition.js';
import { isTooDeep, withinStack } from './depth.js';
import { renderOf } from './render.js';
import { applyStyle } from './style.js';
import type { Host } from './types.js';

/** Where optional features plug into the start of a component. */
export const startSeams = {
  /** Each may hold a start back by giving `true`, and then calls `proceed` when it is due. */
  gates: [] as ((component: Component, proceed: () => void) => boolean)[],
  /** Each runs before attributes and props arrive, and may return what to do once they have. */
  preparers: [] as ((component: Component) => (() => void) | void)[],
  /** Each hears that a component has begun to wait for its code or its async setup. */
  waitListeners: [] as ((component: Component) => void)[],
  /** Each hears that a setup has returned or settled, or that its code has failed to load. */
  settledListeners: [] as ((component: Component) => void)[],
};

export function attributesOf(element: Element): [string, string][] {
  return element.getAttributeNames().map((name) => [name, element.getAttribute(name)!]);
}

export function receiveAttribute(component: Component, name: string, text: string): void {
  if (!name.startsWith('datas-')) return component.receive(name, text, 'attribute');
  guard(component, `bad JSON in ${name}`, () =>
    component.receive(name.slice(6), JSON.parse(text), 'json'),
  );
}

/** Puts the host of a nested component in the page, for as long as it has nothing else to show. */
export function showHost(component: Component): void {
  const { host, content } = component;
  if (content === host || !isNode(content) || component.output || component.disposed) return;
  bodyOf(component);
  replaceContent(component, host);
}

export function announceWait(component: Component): void {
  component.settled = false;
  for (const listener of startSeams.waitListeners) listener(component);
}

export function settle(component: Component): void {
  component.settled = true;
  for (const listener of startSeams.settledListeners) listener(component);
}

function runSetup(component: Component): void {
  const { host, datas, definition } = component;
  const setup = (): unknown =>
    definition!.setup.call(host as Host, datas, renderOf(component), (write) =>
      applyStyle(component, write),
    );
  const result = guard(component, 'setup', () => runOwned(component, setup));
  const finish = (): void => settle(component);
  if (!(result instanceof Promise)) return finish();
  announceWait(component);
  result.then(finish, finish);
}

function start(component: Component): void {
  const { host, origin } = component;
  const parent = nearestComponent(component.enclosing);
  if (isTooDeep(component, parent)) return;
  component.definition = definitions.get(component.tag);
  component.root = host.isConnected ? host.getRootNode() : (parent?.root ?? page);
  exposeBody(component);
  const finishers = startSeams.preparers.map((prepare) => prepare(component));
  for (const [name, text] of origin?.attributes ?? attributesOf(host)) {
    receiveAttribute(component, name, text);
  }
  const { givenProps } = component;
  if (givenProps) for (const entry of Object.entries(givenProps)) component.receive(...entry);
  origin?.connect(component);
  for (const finish of finishers) finish?.();
  unbatched(() => runSetup(component));
  showHost(component);
}

/** Starts a defined component once every gate from `firstGate` on lets it through. */
export function requestStart(component: Component, firstGate = 0): void {
  const { gates } = startSeams;
  const request = (): void => {
    for (let index = firstGate; index < gates.length; index++) {
      if (gates[index](component, () => requestStart(component, index + 1))) {
        return showHost(component);
      }
    }
    start(component);
  };
  const attempt = (): void => {
    if (component.disposed || component.definition) return;
    batch(() => guard(component, 'start', () => runOwned(undefined, request)));
  };
  batch(() => withinStack(attempt));
}
