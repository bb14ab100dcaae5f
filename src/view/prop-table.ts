import { guard } from '../reactivity/errors.js';
import type { Dictionary } from '../reactivity/values.js';
import type { Block } from '../template/block.js';

/** Takes each value of one prop, and `undefined` once the prop has gone. */
export type Setter = (value: unknown) => void;

/** Splits `attr:title` into `attr` and `title`. */
export function splitPrefix(name: string): [prefix: string | undefined, name: string] {
  const [, prefix, bare = name] = /^(attr|prop):(.+)/.exec(name) ?? [];
  return [prefix, bare];
}

/** Hands each prop of a description to a setter of its own. */
export class PropTable {
  private readonly setters = new Map<string, Setter>();

  constructor(
    private readonly block: Block,
    private readonly createSetter: (name: string) => Setter,
  ) {}

  /** Clears the props that `props` no longer has. */
  keepOnly(props: Dictionary): void {
    for (const name of this.setters.keys()) {
      if (Object.hasOwn(props, name)) continue;
      this.set(name, undefined);
      this.setters.delete(name);
    }
  }

  set(name: string, value: unknown): void {
    const { setters } = this;
    if (name === 'key' || (value === undefined && !setters.has(name))) return;
    // One refused prop must not cost the others.
    guard(this.block, `prop "${name}"`, () => {
      if (!setters.has(name)) setters.set(name, this.createSetter(name));
      setters.get(name)!(value);
    });
  }
}
