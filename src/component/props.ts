import { Cleanup } from '../reactivity/effect.js';
import { guard, report } from '../reactivity/errors.js';
import { Cell } from '../reactivity/observed-object.js';
import { observeDatas } from '../reactivity/reactive.js';
import type { Dictionary } from '../reactivity/values.js';
import { startWatcher } from '../reactivity/watcher.js';
import { isElement, isSignificant } from '../template/page.js';
import { attributesTask, spreadWriter } from '../template/writers/spread.js';
import type { Component } from './component.js';
import type { Definition } from './definition.js';
import {
  convertAttribute,
  defaultOf,
  fitsProp,
  normaliseProps,
  propKey,
  type Prop,
} from './prop-types.js';
import { bindEach } from './roots.js';

/** A definition's declared props, by `propKey`. */
export function declaredProps(definition: Definition): Map<string, Prop> | undefined {
  const { props } = definition.options;
  return props && (definition.props ??= normaliseProps(props));
}

function describe(value: unknown): string {
  return typeof value === 'string' ? `"${value}"` : (Object(value).constructor?.name ?? 'Object');
}

/** The value to use for a prop. One of the wrong type is reported, and the default used. */
function checkedValue(component: Component, prop: Prop, value: unknown): unknown {
  const label = `prop "${prop.name}"`;
  const fits = fitsProp(prop, value instanceof Cell ? value.value : value);
  if (!fits) {
    const expected = prop.types.map((type) => type.name).join(' or ');
    report(component, `expected ${expected} but got ${describe(value)}; pass that type`, label);
  }
  return fits && value !== undefined ? value : guard(component, label, () => defaultOf(prop));
}

/** Passes undeclared attributes on to the root, for as long as there is exactly one. */
function inheritAttributes(component: Component, attributes: Dictionary, fixed: Dictionary): void {
  const onlyRoot = (): HTMLElement[] => {
    const roots = component.roots().filter(isSignificant);
    return roots.length === 1 ? roots.filter(isElement) : [];
  };
  bindEach(component, '$attrs', onlyRoot, (root, block) => {
    // Inline handlers are the page's own markup, which a bound value could never be.
    for (const name in fixed) root.setAttribute(name, fixed[name] as string);
    const watcher = startWatcher(block, attributesTask, attributes, root);
    const takeBack = (): void => {
      // Only from a root that has been joined by another. One that is leaving keeps its look.
      if (component.disposed || !component.roots().includes(root)) return;
      spreadWriter.write(root, new Map(), watcher.state as never);
    };
    new Cleanup(block, takeBack, true);
  });
}

export function prepareProps(component: Component): (() => void) | undefined {
  const props = declaredProps(component.definition!);
  return props && sortProps(component, props);
}

/** Sorts what a component receives into its declared props and `$attrs`. */
function sortProps(component: Component, props: Map<string, Prop>): () => void {
  const { definition, datas, state } = component;
  const attributes = observeDatas().proxy;
  const inlineHandlers: Dictionary = {};
  const staticMerged: Dictionary = {};
  const given = new Set<Prop>();
  const store = component.receive.bind(component);
  let isInheriting = definition!.options.inheritAttrs === false || !!definition!.options.host;
  Object.defineProperty(state.raw, '$attrs', { value: attributes, configurable: true });

  const receiveUndeclared = (name: string, value: unknown, source?: string): void => {
    if (source === 'attribute' && name.startsWith('x-')) return;
    const isMerged = name === 'class' || name === 'style';
    if (source === 'attribute' && /^on[a-z]{3,}$/.test(name)) inlineHandlers[name] = value;
    else if (isMerged && source === 'attribute') attributes[name] = staticMerged[name] = value;
    else attributes[name] = isMerged && name in staticMerged ? [staticMerged[name], value] : value;
    // Only now, so that a component that is given nothing extra does not follow its roots.
    if (!isInheriting) inheritAttributes(component, attributes, inlineHandlers);
    isInheriting = true;
  };

  component.receive = (name, value, source) => {
    const prop = props.get(propKey(name));
    if (!prop)
      return source === 'json' ? store(name, value) : receiveUndeclared(name, value, source);
    if (value !== undefined) given.add(prop);
    const converted = source === 'attribute' ? convertAttribute(prop, value as string) : value;
    store(prop.name, checkedValue(component, prop, converted));
  };

  return () => {
    for (const prop of props.values()) {
      if (given.has(prop)) continue;
      if (prop.required) {
        report(
          component,
          'it is required; pass it as an attribute or a binding',
          `prop "${prop.name}"`,
        );
      }
      if (prop.name === 'body' || datas[prop.name] === undefined) {
        store(prop.name, checkedValue(component, prop, undefined));
      }
    }
  };
}
