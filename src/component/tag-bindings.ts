import { refuseArgument } from '../directives/bind.js';
import { castFor, modelTarget } from '../directives/model.js';
import { showDirective } from '../directives/show.js';
import { assign, placeOf } from '../expression/paths.js';
import { respond } from '../reactivity/errors.js';
import { camelCase, isObject } from '../reactivity/values.js';
import { argumentOf, binding, type Directive } from '../template/site.js';
import { entriesToBind } from '../template/writers/spread.js';
import type { Component } from './component.js';
import { emitters } from './emit.js';
import { declaredProps } from './props.js';
import { onRoots, propBinding } from './tag-directives.js';
import { listenToComponent } from './tag-listeners.js';

/** `x-prop:NAME` and `x-attr:NAME` on a tag: a prop whose name a directive has taken. */
export const namedPropDirective: Directive<Component> = (site) =>
  propBinding(site, argumentOf(site));

type Values = Map<string, unknown>;

/** `x-bind` on a tag: every key is a prop. */
export const bindTagDirective: Directive<Component> = (site) => {
  refuseArgument(site);
  return binding<Component, Values, Values>(site, {
    snapshot: (value) => new Map(entriesToBind(value)),
    write(component, values, before) {
      for (const name of before?.keys() ?? []) {
        if (!values.has(name)) component.receive(name, undefined);
      }
      for (const [name, value] of values) {
        if (!before?.has(name) || before.get(name) !== value || isObject(value)) {
          component.receive(name, value);
        }
      }
      return values;
    },
  });
};

/** `x-model` on a tag: a prop down, and an `update:` event up. */
export const modelTagDirective: Directive<Component> = (site) => {
  const target = modelTarget(site);
  const name = site.argument || 'modelValue';
  const bindProp = propBinding({ ...site, modifiers: [] }, name);
  const cast = castFor(site);
  return (component, block) => {
    const update = (event: Event): void => {
      if (block.disposed || !emitters.has(event)) return;
      const value = cast((event as CustomEvent).detail);
      respond(block, site.label, () => assign(target, block.scope, value));
    };
    bindProp(component, block);
    // Fails now, rather than at the first update, if the name is a loop variable.
    if (target.variable) placeOf(target, block.scope);
    for (const spelling of new Set([name, camelCase(name)])) {
      listenToComponent(component, block, `update:${spelling}`, update);
    }
  };
};

/** `x-show` on a tag is a prop, unless the component has declared its props and not that one. */
export const showTagDirective: Directive<Component> = (site) => {
  const asProp = propBinding(site);
  const asDirective = onRoots(showDirective)(site)!;
  return (component, block) => {
    const fallsThrough = declaredProps(component.definition!)?.has('show') === false;
    (fallsThrough ? asDirective : asProp)(component, block);
  };
};
