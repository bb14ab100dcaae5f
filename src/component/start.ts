import { guard, isolate } from '../reactivity/errors.js';
import { batch, unbatched } from '../reactivity/scheduler.js';
import { isNode, page } from '../template/page.js';
import { replaceContent } from '../template/placement.js';
import { bodyOf, exposeBody } from './body.js';
import { nearestComponent, type Component } from './component.js';
import { definitions } from './definition.js';
import { isTooDeep, withinStack } from './depth.js';
import { renderOf } from './render.js';
import { applyStyle } from './style.js';
import type { Host, Style } from './types.js';

/** Something that may hold a start back. */
export interface Gate {
  isClosed(component: Component): unknown;
  /** Calls `proceed` when the component is due. */
  wait?(component: Component, proceed: () => void): void;
}

interface StartSeams {
  gates: Gate[];
  /** Each runs before attributes and props arrive, and may return what to do once they have. */
  preparers: ((component: Component) => (() => void) | void)[];
  /** Each hears that a component has begun to wait for its code or its async setup. */
  waitListeners: ((component: Component) => void)[];
  /** Each hears that a setup has returned or settled, or that its code has failed to load. */
  settledListeners: ((component: Component) => void)[];
}

/** Where optional features plug into the start of a component. */
export const startSeams: StartSeams = {
  gates: [],
  preparers: [],
  waitListeners: [],
  settledListeners: [],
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
  startSeams.waitListeners.forEach((listener) => listener(component));
}

export function settle(component: Component): void {
  component.settled = true;
  startSeams.settledListeners.forEach((listener) => listener(component));
}

function runSetup(component: Component): void {
  const { host, datas, definition } = component;
  const style: Style = (write) => applyStyle(component, write);
  const setup = (): unknown =>
    definition!.setup.call(host as Host, datas, renderOf(component), style);
  const result = isolate(component, 'setup', setup, component);
  if (!(result instanceof Promise)) return settle(component);
  const finish = (): void => settle(component);
  announceWait(component);
  result.then(finish, finish);
}

/** Runs the preparers, and gives what is left of their work, if anything is. */
function prepare(component: Component): (() => void)[] | undefined {
  const { preparers } = startSeams;
  let finishers: (() => void)[] | undefined;
  for (let index = 0; index < preparers.length; index++) {
    const finish = preparers[index](component);
    if (finish) (finishers ??= []).push(finish);
  }
  return finishers;
}

function start(component: Component): void {
  const { host, origin } = component;
  const parent = nearestComponent(component.enclosing);
  if (isTooDeep(component, parent)) return;
  component.definition = definitions.get(component.tag);
  component.root = host.isConnected ? host.getRootNode() : (parent?.root ?? page);
  exposeBody(component);
  const finishers = prepare(component);
  const attributes = origin?.attributes ?? attributesOf(host);
  for (let index = 0; index < attributes.length; index++) {
    receiveAttribute(component, attributes[index][0], attributes[index][1]);
  }
  const { givenProps } = component;
  if (givenProps) for (const entry of Object.entries(givenProps)) component.receive(...entry);
  origin?.connect(component);
  finishers?.forEach((finish) => finish());
  unbatched(runSetup, component);
  showHost(component);
}

/** Starts a defined component once every gate from `firstGate` on lets it through. */
export function requestStart(component: Component, firstGate = 0): void {
  const { gates } = startSeams;
  const request = (): void => {
    if (component.disposed || component.definition) return;
    let index = firstGate;
    while (index < gates.length && !gates[index].isClosed(component)) index++;
    if (index >= gates.length) return start(component);
    gates[index].wait?.(component, () => requestStart(component, index + 1));
    showHost(component);
  };
  batch(() => withinStack(component, request));
}
