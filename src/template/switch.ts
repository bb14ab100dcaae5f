import { Block, buildBlock, nodesOf, type Renderable } from './block.js';
import { detach, insert, removeBlock } from './placement.js';
import { seams } from './seams.js';

/** Shows one thing at a time before its marker, and destroys what it showed before. */
export class Switch extends Block {
  private shown?: [source: Renderable, block: Block];
  /** What is, or was last, playing its way out. */
  private leaving?: [source: Renderable, nodes: Node[]];
  private hasRun?: boolean;

  constructor(
    owner: Block,
    readonly marker: Node,
  ) {
    super(owner, owner.scope);
    this.content = marker;
  }

  show(source?: Renderable): void {
    const { shown, leaving, marker, hasRun } = this;
    this.hasRun = true;
    if (source === shown?.[0]) return;
    // The same branch twice over, one coming and one going, would look like a fault.
    if (leaving && leaving[0] === source) detach(leaving[1]);
    this.leaving = shown && seams.motion && [shown[0], nodesOf(shown[1])];
    if (shown) removeBlock(shown[1]);
    this.shown = source && [source, buildBlock(this, source)];
    const content = this.shown?.[1] ?? [];
    insert(content, marker);
    this.setContent([content, marker]);
    if (hasRun) seams.motion?.enter(nodesOf(content, true));
  }
}
