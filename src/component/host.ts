import { findReferences } from '../directives/ref.js';
import type { Filter } from '../expression/scope.js';
import { isolate } from '../reactivity/errors.js';
import { runOwned } from '../reactivity/owner.js';
import { batch } from '../reactivity/scheduler.js';
import type { Dictionary } from '../reactivity/values.js';
import { startWatcher } from '../reactivity/watcher.js';
import { blockOfRoot } from '../template/block.js';
import { entriesOf } from '../template/entries.js';
import { isSignificant } from '../template/page.js';
import { componentOf, type Component } from './component.js';
import { emit } from './emit.js';
import { onHostConnected } from './page-hosts.js';
import { renderOf } from './render.js';
import type { Render } from './types.js';

function follow<Value>(
  component: Component,
  label: string,
  read: () => Value,
  callback: (value: Value) => unknown,
): void {
  const write = (_: unknown, value: Value): unknown =>
    isolate(component, label, () => callback(value), component);
  batch(() => startWatcher(component, { label, read, write }));
}

/** Node has no elements. There, the server puts its own class in place of this one. */
const BaseElement = globalThis.HTMLElement ?? class {};

/** What every host can do. `Host`, in the types, documents it. */
export class HostElement extends BaseElement {
  constructor(props?: object) {
    super();
    if (props) componentOf(this).givenProps = props;
  }

  get datas(): Dictionary {
    return componentOf(this).datas;
  }

  get render(): Render {
    return renderOf(componentOf(this));
  }

  get nodes(): Node[] {
    return componentOf(this).roots().filter(isSignificant);
  }

  get custom(): Dictionary {
    return (componentOf(this).custom ??= {});
  }

  set custom(value: Dictionary) {
    componentOf(this).custom = value;
  }

  ref(name: string): Element | undefined {
    return this.refs(name)[0];
  }

  refs(name: string): Element[] {
    return runOwned(undefined, () => findReferences(componentOf(this), name));
  }

  effect(name: string, callback: (value: unknown) => unknown): void {
    const read = (): unknown => this.datas[name];
    follow(componentOf(this), `effect('${name}')`, read, (value) => callback.call(this, value));
  }

  filter(name: string, transform: Filter): void {
    (componentOf(this).filters ??= new Map()).set(name, transform);
  }

  iterable(source: string, target: string): void {
    const read = (): unknown[] => {
      const parent = this.datas[source];
      const { items, names } = entriesOf(parent);
      return items.map((item, index) => ({
        key: names?.[index] ?? index,
        value: typeof parent === 'number' ? index : item,
        parent,
      }));
    };
    follow(componentOf(this), `iterable('${source}')`, read, (list) => (this.datas[target] = list));
  }

  emit(name: string, detail?: unknown): void {
    emit(componentOf(this), name, detail);
  }

  connectedCallback(): void {
    onHostConnected(this);
  }
}

/** The host of the component whose template built `element`. */
function hostAround(element: Node): unknown {
  for (let node: Node | null = element; node; node = node.parentNode) {
    const block = blockOfRoot.get(node);
    if (block) return block.scope.author.host;
  }
}

/** Gives elements `component`. A getter spares every element of every row a property. */
export function exposeComponentProperty(prototype: object): void {
  // Another copy of the library may have been here first.
  const earlier = Object.getOwnPropertyDescriptor(prototype, 'component')?.get;
  Object.defineProperty(prototype, 'component', {
    configurable: true,
    get(this: Element) {
      return hostAround(this) ?? earlier?.call(this);
    },
    set(this: Element, value: unknown) {
      const attributes = { writable: true, enumerable: true, configurable: true };
      Object.defineProperty(this, 'component', { value, ...attributes });
    },
  });
}
