import { isComponentName, isHostTag } from '../component/ancestors.js';
import { componentOf, existingComponent, type Component } from '../component/component.js';
import { definitions } from '../component/definition.js';
import { startSeams } from '../component/start.js';
import type { AnyDatas, Host } from '../component/types.js';
import { nextTick, unmount as unmountComponent } from '../index.js';
import { isReady } from '../islands/readiness.js';
import { defaultTriggers } from '../islands/trigger-gate.js';
import { fail } from '../reactivity/errors.js';
import { parseMarkup } from '../template/markup.js';
import { matchesSelector } from '../template/page.js';
import { standing } from './cleanup.js';
import { elementsIn, textIn } from './query.js';

/** The second argument of `fixture`. */
export interface FixtureOptions<Shape = AnyDatas> {
  /** Props for the component, for values that an attribute cannot hold. */
  props?: Partial<Shape>;
  /** How many milliseconds to wait, at most, for async and lazy components. 1000 by default. */
  timeout?: number;
}

/** Markup in the page, for the length of one test. */
export interface Fixture<Shape = AnyDatas> {
  /** The first component in the markup. */
  readonly component: Host<Shape>;
  /** The first element that matches, roots and open shadow roots included, or `null`. */
  readonly find: <Found extends Element = HTMLElement>(selector: string) => Found | null;
  /** All elements that match. */
  readonly findAll: <Found extends Element = HTMLElement>(selector: string) => Found[];
  /** The text of the first match, or of everything, with white space collapsed. */
  readonly text: (selector?: string) => string;
  /** The `detail` of each event that the component has emitted: under one name, or by name. */
  readonly emitted: { (name: string): unknown[]; (): Record<string, unknown[]> };
  /** Unmounts the components and takes the markup out of the page. */
  readonly unmount: () => void;
}

const POLL_INTERVAL = 5;
// Taken now, since a test may put fake timers in its place.
const { setTimeout: realTimeout } = globalThis;

function mayBeHeldBack(element: Element | null): boolean {
  if (!element) return false;
  const isHeld =
    matchesSelector(element, '[x-load],[x-ignore]') || defaultTriggers.get(element.localName);
  return !!isHeld || mayBeHeldBack(element.parentElement);
}

/** A host stays in the page until its component renders. */
function isAwaited(element: Element): boolean {
  if (!isHostTag(element.localName)) return false;
  const component = existingComponent(element);
  const isHeldBack = !component?.definition && mayBeHeldBack(element);
  return !isHeldBack && !component?.output && !component?.settled;
}

async function showAndWait(container: Element, timeout: number): Promise<void> {
  // The hosts of these may be out of the page, behind a fallback or a `loading` template.
  const waiting = new Set<Component>();
  const note = (component: Component): unknown => waiting.add(component);
  const isBusy = (component: Component): boolean =>
    !component.disposed && !component.holds && !isReady(component);
  const { waitListeners } = startSeams;
  waitListeners.push(note);
  document.body.append(container);
  await nextTick();
  for (let waited = 0; waited < timeout; waited += POLL_INTERVAL) {
    if (!elementsIn(container).some(isAwaited) && ![...waiting].some(isBusy)) break;
    await new Promise((resolve) => realTimeout(resolve, POLL_INTERVAL));
  }
  waitListeners.splice(waitListeners.indexOf(note), 1);
  await nextTick();
}

/** Names cannot be listened for in advance, so this stands in front of the host's own `emit`. */
function recordEmits(host: Element): Map<string, unknown[]> {
  const emits = new Map<string, unknown[]>();
  const emit = (name: string, detail: unknown): void => {
    emits.set(name, [...(emits.get(name) ?? []), detail]);
    (Object.getPrototypeOf(host) as Host).emit.call(host, name, detail);
  };
  Object.defineProperty(host, 'emit', { value: emit, configurable: true, writable: true });
  return emits;
}

/** Puts markup in the page, and resolves once its components have rendered. */
export async function fixture<Shape = AnyDatas>(
  html: string,
  { props, timeout = 1000 }: FixtureOptions<Shape> = {},
): Promise<Fixture<Shape>> {
  if (typeof html !== 'string') fail('[hostless] fixture: give it markup, as a string');
  const container = document.createElement('div');
  container.append(document.importNode(parseMarkup(html), true));
  const hosts = [...container.querySelectorAll('*')].filter(({ localName }) =>
    isComponentName(localName),
  );
  const component = hosts[0] as Host<Shape>;
  if (!component) fail(`[hostless] fixture: there is no component tag in ${html}`);
  if (props) componentOf(component).givenProps = props;
  const emits = recordEmits(component);

  const unmount = (): void => {
    standing.delete(unmount);
    for (const host of hosts) if (existingComponent(host)) unmountComponent(host);
    container.remove();
  };
  standing.add(unmount);
  await showAndWait(container, timeout);
  const tag = component.localName;
  if (timeout && isAwaited(component) && !definitions.has(tag)) {
    unmount();
    fail(`[hostless] fixture: <${tag}> is not defined; import it first`);
  }

  const findAll = (selector: string): Element[] =>
    elementsIn(container).filter((element) => matchesSelector(element, selector));
  const find = (selector: string): Element | null => findAll(selector)[0] ?? null;
  const text = (selector?: string): string => {
    const element = selector ? find(selector) : container;
    if (!element)
      fail(`[hostless] fixture: nothing matches "${selector}" in ${container.innerHTML}`);
    return textIn(element).replace(/\s+/g, ' ').trim();
  };
  const emitted = (name?: string): unknown =>
    name ? (emits.get(name) ?? []) : Object.fromEntries(emits);
  return { component, find, findAll, text, emitted, unmount } as Fixture<Shape>;
}
