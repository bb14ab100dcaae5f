import { toRaw } from '../reactivity/observed.js';
import type { Dictionary } from '../reactivity/values.js';
import { componentOf, type Component } from './component.js';
import type { Definition } from './definition.js';
import { convertAttribute, defaultOf, fitsProp, propKey, type Prop } from './prop-types.js';
import { declaredProps } from './props.js';

function readProp(host: Element, prop: Prop): unknown {
  const { definition, datas, givenProps } = componentOf(host);
  const { name } = prop;
  if (definition) return toRaw(datas[name]);
  if (givenProps && name in givenProps) return (givenProps as Dictionary)[name];
  const attribute = host.getAttributeNames().find((each) => propKey(each) === propKey(name));
  return attribute ? convertAttribute(prop, host.getAttribute(attribute)!) : defaultOf(prop);
}

/** React and Vue set a property where there is one, also for `count="5"`. */
function converted(prop: Prop, value: unknown): unknown {
  return typeof value === 'string' && !fitsProp(prop, value)
    ? convertAttribute(prop, value)
    : value;
}

function keepForStart(component: Component, name: string, value: unknown): void {
  component.givenProps = { ...component.givenProps, [name]: value };
}

function writeProp(host: Element, { name }: Prop, value: unknown): void {
  const component = componentOf(host);
  if (component.definition) component.receive(name, value);
  else keepForStart(component, name, value);
}

/** Makes each declared prop a property and an observed attribute of the element. */
export function exposeProps(definition: Definition): void {
  const props = declaredProps(definition);
  const observedAttributes: string[] = [];
  const { hostClass } = definition;
  props?.forEach((prop, key) => {
    observedAttributes.push(key, prop.name.replace(/\B[A-Z]/g, '-$&').toLowerCase());
    Object.defineProperty(hostClass.prototype, prop.name, {
      configurable: true,
      get(this: Element) {
        return readProp(this, prop);
      },
      set(this: Element, value: unknown) {
        writeProp(this, prop, converted(prop, value));
      },
    });
  });
  Object.assign(hostClass, { observedAttributes });
  Object.assign(hostClass.prototype, {
    attributeChangedCallback(this: Element, name: string, _: unknown, text: string | null) {
      const prop = props!.get(propKey(name))!;
      const { definition: started, givenProps } = componentOf(this);
      // The start reads the attributes itself, but would let an older property win.
      if (started || (givenProps && prop.name in givenProps)) {
        writeProp(this, prop, text === null ? undefined : convertAttribute(prop, text));
      }
    },
  });
}

/** A property that was set before the class arrived hides the class's own. */
export function takeEarlyProperties(component: Component): void {
  const host = component.host as HTMLElement & Dictionary;
  declaredProps(component.definition!)?.forEach((prop) => {
    if (!Object.hasOwn(host, prop.name)) return;
    keepForStart(component, prop.name, converted(prop, host[prop.name]));
    delete host[prop.name];
  });
}
