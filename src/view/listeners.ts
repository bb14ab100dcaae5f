import { fail, respond } from '../reactivity/errors.js';
import { isFunction, isObject } from '../reactivity/values.js';
import type { Block } from '../template/block.js';
import type { Setter } from './prop-table.js';
import { hyphenate, quote } from './vnode.js';

/** Adds a listener, and returns the function that removes it. */
type Subscribe = (
  type: string,
  listener: (event: Event) => void,
  options: AddEventListenerOptions,
) => () => void;

interface Wanted {
  listener: (event: Event) => unknown;
  options: AddEventListenerOptions;
}

interface Subscription extends Wanted {
  stop(): void;
}

export function isListenerName(name: string): boolean {
  return /^on[A-Z:]/.test(name);
}

/** `on:NAME` is exact. `onKeyDown` hears `keydown`, and `onMyEvent` `myEvent` and `my-event`. */
function readName(name: string): [types: Set<string>, options: AddEventListenerOptions] {
  if (name[2] === ':') return [new Set([name.slice(3)]), {}];
  const [, base, suffixes] = /^on((?:Got|Lost)PointerCapture|.+?)((?:Once|Capture|Passive)*)$/.exec(
    name,
  )!;
  const types = [base[0].toLowerCase() + base.slice(1), base.toLowerCase(), hyphenate(base)];
  const flags = suffixes.match(/[A-Z][a-z]+/g) ?? [];
  return [new Set(types), Object.fromEntries(flags.map((flag) => [flag.toLowerCase(), true]))];
}

function readValue(value: unknown, named: AddEventListenerOptions): Wanted[] {
  if (value == null || value === false) return [];
  if (Array.isArray(value)) return value.flatMap((entry) => readValue(entry, named));
  const { listener, options } = isObject(value) ? value : { listener: value, options: undefined };
  if (!isFunction(listener)) fail(`a listener is a function, not ${quote(value)}`);
  const given = isObject(options) ? options : options ? { capture: true } : {};
  return [{ listener, options: { ...named, ...given } }];
}

function hasSameOptions({ options: one }: Wanted, { options: other }: Wanted): boolean {
  return one.capture === other.capture && one.passive === other.passive && one.once === other.once;
}

/** A new function takes over the old one's subscription, so that `once` stays once. */
export function createListenerSetter(block: Block, name: string, subscribe: Subscribe): Setter {
  const [types, named] = readName(name);
  let subscriptions: Subscription[] = [];

  const start = (wanted: Wanted): Subscription => {
    let isActive = true;
    const hear = (event: Event): void => {
      if (!isActive || block.disposed) return;
      if (wanted.options.once) isActive = false;
      respond(block, name, () => subscription.listener.call(block.scope.author.host, event));
    };
    const removers = [...types].map((type) => subscribe(type, hear, wanted.options));
    const stop = (): void => {
      isActive = false;
      for (const remove of removers) remove();
    };
    const subscription = { ...wanted, stop };
    return subscription;
  };

  return (value) => {
    const before = subscriptions;
    subscriptions = readValue(value, named).map((wanted, index) =>
      before[index] && hasSameOptions(before[index], wanted)
        ? Object.assign(before[index], wanted)
        : start(wanted),
    );
    before.forEach(
      (subscription, index) => subscription === subscriptions[index] || subscription.stop(),
    );
  };
}
