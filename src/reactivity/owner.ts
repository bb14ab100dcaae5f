import { setReader } from './graph.js';

/** More holds than any number of `resume` calls takes away. */
const DISPOSED = 1e9;

/** Anything whose life is tied to an owner: it pauses, resumes and ends with it. */
export abstract class Resource {
  owner: Owner | undefined = undefined;
  older: Resource | undefined = undefined;
  newer: Resource | undefined = undefined;
  /** How many reasons there are for it not to run. A held owner counts as one. */
  holds = 0;

  constructor(owner?: Owner) {
    if (owner) this.attach(owner);
  }

  get disposed(): boolean {
    return this.holds > DISPOSED / 2;
  }

  attach(owner: Owner): void {
    this.owner = owner;
    if (owner.holds) this.holds++;
    if ((this.older = owner.newest)) this.older.newer = this;
    owner.newest = this;
  }

  hold(): void {
    if (!this.holds++) this.halt(false);
  }

  unhold(): void {
    if (!--this.holds) this.revive();
  }

  dispose(): void {
    if (this.disposed) return;
    const { owner, older, newer } = this;
    if (older) older.newer = newer;
    if (newer) newer.older = older;
    else if (owner) owner.newest = older;
    this.holds = DISPOSED;
    this.halt(true);
  }

  /** Lets go of everything outside itself, so that a paused tree can be garbage-collected. */
  abstract halt(forGood: boolean): void;

  revive(): void {}
}

/** What an error says about the component that it happened in. */
export interface Culprit {
  tag: string;
  host: unknown;
}

/** A node of the ownership tree. It ends its resources in reverse order. */
export class Owner extends Resource {
  newest: Resource | undefined = undefined;
  declare errorHandlers?: ((error: never) => void)[];

  // The implicit one would spread its arguments, for every block.
  constructor(owner?: Owner) {
    super(owner);
  }

  /** Where errors and `inject` look next. */
  get enclosing(): Owner | undefined {
    return this.owner;
  }

  get culprit(): Culprit | undefined {
    return this.owner?.culprit;
  }

  halt(forGood: boolean): void {
    if (forGood) while (this.newest) this.newest.dispose();
    else for (let child = this.newest; child; child = child.older) child.hold();
  }

  override revive(): void {
    const children: Resource[] = [];
    for (let child = this.newest; child; child = child.older) children.push(child);
    for (const child of children.reverse()) child.unhold();
  }
}

/** The owner of whatever users' code creates now. */
export let currentOwner: Owner | undefined;

/** Runs users' code under `owner`, tracking what it reads only if `reader` is given. */
export function runOwned<Result>(
  owner: Owner | undefined,
  work: () => Result,
  reader?: Parameters<typeof setReader>[0],
): Result {
  const outerOwner = currentOwner;
  const outerReader = setReader(reader);
  currentOwner = owner;
  try {
    return work();
  } finally {
    currentOwner = outerOwner;
    setReader(outerReader);
  }
}
