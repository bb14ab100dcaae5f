import { noChange, nothing, type ChildPart } from 'lit-html';
import { getCommittedValue, getDirectiveClass } from 'lit-html/directive-helpers.js';
import { directive, Directive } from 'lit-html/directive.js';
import type { Component } from '../component/component.js';
import { definitions, isForeign, trackArrival } from '../component/definition.js';
import { fail, report } from '../reactivity/errors.js';
import { untracked } from '../reactivity/graph.js';
import { toRaw } from '../reactivity/observed.js';
import { isFunction, isObject } from '../reactivity/values.js';
import { Renderable } from '../template/block.js';
import { isElement, page } from '../template/page.js';
import { refuseScriptElement } from '../template/writers/safety.js';
import { builder, collect } from './builder.js';
import { ComponentPiece } from './component-piece.js';
import { createElement } from './create-element.js';
import { ElementPiece } from './element-piece.js';
import { BodyPiece, OutletPiece, RenderablePiece } from './embedded-pieces.js';
import { callFunctionComponent } from './function-component.js';
import { isKeyedList, keyedList } from './keyed-list.js';
import { adoptTemplate, isTemplate } from './lit-template.js';
import { regionOf, type Piece, type Region } from './region.js';
import { Description, quote } from './vnode.js';

type Shown<Value> = Piece & { show?(value: Value): void };

/** The tag that a type names: a class from `define` knows its own. */
function tagOfType(type: unknown): unknown {
  const tag = isFunction(type) && (type as { tag?: string }).tag;
  return tag && definitions.has(tag) ? tag : type;
}

function isSame(one: unknown[], other: unknown[]): boolean {
  return one.length === other.length && one.every((entry, index) => Object.is(entry, other[index]));
}

/** Shows one value of a view. Whatever is wrong with the value costs only its own place. */
class ChildDirective extends Directive {
  private part!: ChildPart;
  private region!: Region;
  private piece?: Piece;
  private previous?: Piece;
  private text?: Text;
  /** What must stay the same for the piece, or a function component's output, to be kept. */
  private identity: unknown[] = [];

  render(_value: unknown): unknown {
    return noChange;
  }

  override update(part: ChildPart, [value]: unknown[]): unknown {
    if (value === noChange) return value;
    this.part = part;
    this.region = regionOf(part);
    this.previous = this.piece;
    this.piece = undefined;
    try {
      return this.resolve(value);
    } catch (error) {
      report(this.region, error, 'view');
      return nothing;
    } finally {
      if (this.previous !== this.piece) untracked(() => this.previous?.dispose());
      this.previous = undefined;
    }
  }

  private resolve(value: unknown): unknown {
    const { part, region } = this;
    if (value == null || value === nothing || value === '' || typeof value === 'boolean') {
      return nothing;
    }
    if (isElement(part.parentNode)) refuseScriptElement(part.parentNode);
    if (value instanceof Description) return this.resolveDescription(value);
    if (isFunction(value) && tagOfType(value) === value)
      return this.resolve(collect(value, builder));
    if (typeof value !== 'symbol' && Object(value) !== value)
      return this.resolveText(String(value));
    if (isTemplate(value)) return adoptTemplate(toRaw(value), child);
    if (isFunction(getDirectiveClass(value))) {
      region.isVolatile ||= !isKeyedList(value) && region.isTop(part.parentNode);
      return value;
    }
    if (value instanceof Renderable) {
      return this.keep([value], value, () => new RenderablePiece(region, value));
    }
    if (value instanceof Node) return this.resolveBody([value]) ?? value;
    if (isObject(value) && Symbol.iterator in value) {
      const items = [...(value as object as Iterable<unknown>)];
      const keys = items.map((item) => (item instanceof Description ? item.key : undefined));
      return this.resolveBody(items) ?? keyedList(items.map(child), keys);
    }
    // A date, or anything else that knows how to be text.
    const toString = isObject(value) && value.toString;
    if (isFunction(toString) && toString !== Object.prototype.toString) {
      return this.resolveText(String(value));
    }
    fail(`${quote(value)} cannot be shown; give text, h(), html, a node or a list of them`);
  }

  private resolveText(data: string): unknown {
    const { text } = this;
    // A translator may have replaced the node.
    if (!text?.parentNode || getCommittedValue(this.part) !== text) {
      return (this.text = page.createTextNode(data));
    }
    if (text.data !== data) text.data = data;
    return noChange;
  }

  /** The component's own children must be bound before they are shown. */
  private resolveBody(nodes: unknown[]): unknown {
    const { body } = this.region.scope.author as Component;
    if (!nodes.length || !nodes.every((node) => body?.has(node as Node))) return;
    return this.keep(nodes, nodes, () => new BodyPiece(this.region, nodes as Node[]));
  }

  private resolveDescription(description: Description): unknown {
    const { part, region } = this;
    const type = tagOfType(description.type);
    const { key } = description;
    if (isFunction(type)) {
      if (!isSame(this.identity, [type, key])) this.identity = [type, key];
      // As the one row of a list, its output starts afresh with another function or key.
      return keyedList([child(callFunctionComponent(description))], [this.identity]);
    }
    if (typeof type !== 'string') {
      fail(`h() needs a tag, a class from define or a function, not ${quote(type)}`);
    }
    if (/^x-(if|for)$/.test(type)) fail(`<${type}> is for templates; in a view, use JavaScript`);
    const isComponent = type.startsWith('x-') && !isForeign(type);
    if (isComponent && !definitions.has(type)) trackArrival(type);
    const isOutlet =
      type === 'slot' && (region.scope.author as Component).definition?.options.host !== 'shadow';
    const slotName = isOutlet && OutletPiece.nameOf(description);
    return this.keep([type, key, isComponent, slotName], description, () => {
      if (isComponent) return new ComponentPiece(region, type, description);
      if (slotName) return new OutletPiece(region, slotName, description);
      return new ElementPiece(region, createElement(type, part.parentNode));
    });
  }

  /** Updates the piece that is here, or makes a new one for lit-html to put in its place. */
  private keep<Value>(identity: unknown[], value: Value, create: () => Shown<Value>): unknown {
    const { previous, part, region } = this;
    const isKept =
      previous &&
      !previous.disposed &&
      getCommittedValue(part) === previous.node &&
      isSame(this.identity, identity);
    if (!isKept) untracked(() => previous?.dispose());
    const piece: Shown<Value> = (this.piece = isKept ? previous : untracked(create));
    this.identity = identity;
    piece.seenInTurn = region.turn;
    if (!isKept && !isElement(piece.node)) piece.isLiveRoot = region.isTop(part.parentNode);
    piece.show?.(value);
    return isKept ? noChange : piece.node;
  }
}

const childDirective = directive(ChildDirective);

/** Turns anything that a view can show into a value for lit-html. */
export function child(value: unknown): object {
  return childDirective(value);
}
