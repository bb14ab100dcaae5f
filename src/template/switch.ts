import { afterFlush } from '../reactivity/scheduler.js';
import { Block, buildBlock, nodesOf, type Renderable } from './block.js';
import { endDeparture, noteDepartures } from './departures.js';
import { insert, removeBlock } from './placement.js';
import * as seams from './seams.js';

/** Shows one thing at a time before its marker, and destroys what it showed before. */
export class Switch extends Block {
  private shown?: [source: Renderable, block: Block];
  private hasRun?: boolean;

  constructor(
    owner: Block,
    readonly marker: Node,
  ) {
    super(owner, owner.scope);
    this.content = marker;
  }

  show(source?: Renderable): void {
    const { shown, marker, hasRun } = this;
    this.hasRun = true;
    if (source === shown?.[0]) return;
    endDeparture(this, source);
    if (shown) removeBlock(shown[1]);
    if (shown && seams.motion) noteDepartures(this, [shown]);
    // Once teleported content has rendered, yet ahead of the mount hooks that the build queues.
    if (hasRun && source) afterFlush(() => this.enter(source));
    this.shown = source && [source, buildBlock(this, source)];
    const content = this.shown?.[1] ?? [];
    insert(content, marker);
    this.setContent([content, marker]);
  }

  private enter(source: Renderable): void {
    const [current, block] = this.shown ?? [];
    if (current === source && !block!.disposed) seams.motion?.enter(nodesOf(block!, true));
  }
}
