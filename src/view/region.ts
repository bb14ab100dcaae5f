import { nothing, render, type Part, type RenderOptions, type RootPart } from 'lit-html';
import { setChildPartValue } from 'lit-html/directive-helpers.js';
import { fail, guard } from '../reactivity/errors.js';
import { untracked } from '../reactivity/graph.js';
import { runOwned } from '../reactivity/owner.js';
import { Watcher } from '../reactivity/watcher.js';
import { Block, nodesOf } from '../template/block.js';

/** Turns anything that a view can show into a value for lit-html. */
export type Wrap = (value: unknown) => unknown;

interface Options extends RenderOptions {
  region?: Region;
}

/** What a view keeps alive for one place in lit-html's output: an element, a component, a ref. */
export class Piece extends Block {
  seenInTurn = 0;
  /** Whether it is one of its view's roots, and can replace its nodes by itself. */
  declare isLiveRoot?: boolean;

  constructor(
    readonly region: Region,
    readonly node: Node,
  ) {
    super(region, region.scope);
    this.content = node;
    region.pieces.add(this);
  }

  /** Called before lit-html may take its nodes out. */
  beforePatch?(): void;

  override halt(forGood: boolean): void {
    super.halt(forGood);
    if (forGood) this.region.pieces.delete(this);
  }
}

/** A stretch of the page that lit-html patches: a view's roots, or the children of an `h()`. */
export class Region extends Block {
  readonly pieces = new Set<Piece>();
  readonly part: RootPart;
  turn = 0;
  /** Whether one of lit-html's own directives may change its roots between patches. */
  declare isVolatile?: boolean;

  constructor(
    owner: Block,
    readonly wrap: Wrap,
    container: ParentNode,
    readonly end?: Comment,
  ) {
    super(owner, owner.scope);
    const host = this.scope.author.host as object;
    const options: Options = { host, renderBefore: end, region: this };
    this.part = render(nothing, container as HTMLElement, options);
  }

  /** Whether `parent` holds the roots of the view itself. */
  isTop(parent: Node): boolean {
    return parent === this.end?.parentNode;
  }

  patch(value: unknown): void {
    const { part, pieces } = this;
    this.turn++;
    for (const piece of pieces) piece.beforePatch?.();
    guard(this, 'view', () => setChildPartValue(part, this.wrap(value)));
    // lit-html does not tell the directive of a removed row, so what has gone is looked for.
    untracked(() => {
      for (const piece of pieces) {
        if (piece.seenInTurn === this.turn) continue;
        if (!part.parentNode?.contains(nodesOf(piece)[0])) piece.dispose();
      }
    });
  }

  override halt(forGood: boolean): void {
    super.halt(forGood);
    guard(this, 'view', () => this.part.setConnected(false));
  }

  override revive(): void {
    super.revive();
    guard(this, 'view', () => this.part.setConnected(true));
  }
}

export function regionOf(part: Part): Region {
  const region = (part.options as Options | undefined)?.region;
  return region ?? fail('[hostless] html, svg and h() from hostless/view render only in a view()');
}

/** Runs `work` later in this update, when the patch is done and can hear of what `work` changes. */
export function afterPatch(owner: Block, label: string, work: () => void, late?: boolean): void {
  const write = (): void => {
    watcher.dispose();
    runOwned(undefined, work);
  };
  const watcher = new Watcher(owner, { label, late, read() {}, write }, null, null);
  watcher.invalidate();
}
