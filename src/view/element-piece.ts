import { untracked } from '../reactivity/graph.js';
import { contentOf, page } from '../template/page.js';
import { DirectiveUses } from './directive-uses.js';
import { createElementSetter } from './element-setters.js';
import { PropTable } from './prop-table.js';
import { afterPatch, Piece, Region } from './region.js';
import { slotsOf } from './slots.js';
import { Description, isRecord } from './vnode.js';

/** These depend on a control's other props, such as `max`, and on its options. */
const WRITTEN_LAST = /^(prop:)?(value|selectedIndex)$/;

/** An element that `h()` describes. lit-html patches its children. */
export class ElementPiece extends Piece {
  private readonly table: PropTable;
  private inside?: Region;
  private text?: Text;
  private uses?: DirectiveUses;
  private optionCount = 0;

  constructor(
    region: Region,
    readonly element: HTMLElement,
  ) {
    super(region, element);
    this.table = new PropTable(this, (name) => createElementSetter(this, element, name));
  }

  show(description: Description): void {
    const { element, table } = this;
    const { props } = description;
    const last: string[] = [];
    table.keepOnly(props);
    for (const [name, value] of Object.entries(props)) {
      if (WRITTEN_LAST.test(name)) last.push(name);
      else table.set(name, value);
    }
    this.showChildren(description.children);
    for (const name of last) table.set(name, props[name]);
    if (last.length && element instanceof HTMLSelectElement)
      this.reselect(element, last[0], props[last[0]]);
    if (description.uses.length) this.uses ??= new DirectiveUses(this, element);
    untracked(() => this.uses?.show(description));
  }

  private showChildren(children: unknown): void {
    const { element, region } = this;
    if (!this.inside) {
      const isText = typeof children === 'string' || typeof children === 'number';
      this.showText(isText ? String(children) : '');
      if (isText || children == null) return;
      this.inside = new Region(this, region.wrap, contentOf(element));
    }
    // A tag that looked like a component's may have turned out to be another library's.
    const holdsSlots = element.localName.startsWith('x-') && isRecord(children);
    const content = holdsSlots ? [...slotsOf(children).values()] : children;
    // In a list from the start, an only child is kept when it gets siblings.
    this.inside.patch(content instanceof Description ? [content] : content);
  }

  /** Most elements only ever hold text, which needs no markers. */
  private showText(data: string): void {
    const { text } = this;
    if (data === (text?.data ?? '')) return;
    const parent = contentOf(this.element);
    // A translator may have replaced the node.
    if (text && !text.parentNode) parent.replaceChildren((this.text = page.createTextNode(data)));
    else if (text) text.data = data;
    else this.text = parent.appendChild(page.createTextNode(data));
  }

  /** Options can arrive after the value, and those that are components always do. */
  private reselect(select: HTMLSelectElement, name: string, value: unknown): void {
    const choose = (): void => {
      if (select.length === this.optionCount || value === undefined) return;
      this.optionCount = select.length;
      if (name.endsWith('value')) select.value = String(value);
      else select.selectedIndex = Number(value);
    };
    afterPatch(this, `prop "${name}"`, choose, true);
  }
}
