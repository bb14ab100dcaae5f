import type { ServerDocument } from './document.js';
import { dispatch, type Listener, type Subscription } from './events.js';

export const ELEMENT = 1;
export const TEXT = 3;
export const COMMENT = 8;
export const DOCTYPE = 10;
export const FRAGMENT = 11;
/** Finished markup, which only the serialiser sees. */
export const PRINTED = 0;

/** Under the marker of a loop that has no nodes yet: what builds them for code that looks. */
export const unbuilt = new WeakMap<object, () => void>();

const DISCONNECTED = 1;
const PRECEDING = 2;
const FOLLOWING = 4;

type Insertable = ServerNode | string;

function ancestry(node: ServerNode): ServerNode[] {
  return node.parentNode ? [...ancestry(node.parentNode), node] : [node];
}

/** As much of a DOM node as rendering needs. None is ever connected, so nothing mounts. */
export abstract class ServerNode {
  declare readonly nodeType: number;
  declare ownerDocument: ServerDocument;
  declare parentNode: ServerNode | null;
  declare previousSibling: ServerNode | null;
  declare nextSibling: ServerNode | null;
  declare firstChild: ServerNode | null;
  declare lastChild: ServerNode | null;
  declare subscription: Subscription | undefined;

  // Plain assignments, because class fields make constructing several times slower.
  constructor(nodeType: number, ownerDocument: ServerDocument) {
    this.nodeType = nodeType;
    this.ownerDocument = ownerDocument;
    this.parentNode = this.previousSibling = this.nextSibling = null;
    this.firstChild = this.lastChild = null;
    this.subscription = undefined;
  }

  /** The node without its children, for another document or the same. */
  abstract copy(ownerDocument: ServerDocument): ServerNode;

  get isConnected(): boolean {
    return false;
  }

  get DOCUMENT_POSITION_DISCONNECTED(): number {
    return DISCONNECTED;
  }

  get DOCUMENT_POSITION_FOLLOWING(): number {
    return FOLLOWING;
  }

  get parentElement(): ServerNode | null {
    return this.parentNode?.nodeType === ELEMENT ? this.parentNode : null;
  }

  get childNodes(): ServerNode[] {
    for (let child = this.firstChild; child; child = child.nextSibling) {
      if (child.nodeType === COMMENT) unbuilt.get(child)?.();
    }
    const children = [];
    for (let child = this.firstChild; child; child = child.nextSibling) children.push(child);
    return children;
  }

  get textContent(): string {
    const visible = this.childNodes.filter((child) => child.nodeType !== COMMENT);
    return visible.map((child) => child.textContent).join('');
  }

  set textContent(value: unknown) {
    while (this.firstChild) this.firstChild.remove();
    const text = String(value ?? '');
    if (text) this.link(this.ownerDocument.createTextNode(text), null);
  }

  /** Builds every loop inside that has no nodes yet. */
  protected buildAll(): void {
    for (const child of this.childNodes) child.buildAll();
  }

  hasChildNodes(): boolean {
    return !!this.firstChild;
  }

  getRootNode(): ServerNode {
    return this.parentNode?.getRootNode() ?? this;
  }

  contains(node: ServerNode | null): boolean {
    while (node && node !== this) node = node.parentNode;
    return !!node;
  }

  compareDocumentPosition(other: ServerNode): number {
    const [own, others] = [ancestry(this), ancestry(other)];
    if (own[0] !== others[0]) return DISCONNECTED;
    const fork = own.findIndex((node, index) => node !== others[index]);
    if (fork < 0) return other === this ? 0 : FOLLOWING;
    let node: ServerNode | null = own[fork];
    while (node && node !== others[fork]) node = node.nextSibling;
    return node ? FOLLOWING : PRECEDING;
  }

  cloneNode(deep?: boolean): ServerNode {
    if (deep) this.buildAll();
    return deep ? this.copyTree(this.ownerDocument) : this.copy(this.ownerDocument);
  }

  copyTree(ownerDocument: ServerDocument): ServerNode {
    const copy = this.copy(ownerDocument);
    for (let child = this.firstChild; child; child = child.nextSibling) {
      copy.link(child.copyTree(ownerDocument), null);
    }
    return copy;
  }

  /** Adds a node that has no parent and is of this document. */
  link(node: ServerNode, before: ServerNode | null): void {
    const previous = before ? before.previousSibling : this.lastChild;
    node.parentNode = this;
    node.previousSibling = previous;
    node.nextSibling = before;
    if (previous) previous.nextSibling = node;
    else this.firstChild = node;
    if (before) before.previousSibling = node;
    else this.lastChild = node;
  }

  private moveTo(ownerDocument: ServerDocument): void {
    this.ownerDocument = ownerDocument;
    for (let child = this.firstChild; child; child = child.nextSibling) child.moveTo(ownerDocument);
  }

  insertBefore<Child extends ServerNode>(node: Child, before: ServerNode | null): Child {
    if (before && before.parentNode !== this) throw new Error('that place is not in this parent');
    if (node.firstChild ? node.contains(this) : node === (this as ServerNode)) {
      throw new Error('a node cannot be put inside itself');
    }
    if (node.nodeType === FRAGMENT) {
      while (node.firstChild) this.insertBefore(node.firstChild, before);
    } else if (node !== before) {
      node.remove();
      if (node.ownerDocument !== this.ownerDocument) node.moveTo(this.ownerDocument);
      this.link(node, before);
    }
    return node;
  }

  remove(): void {
    const { parentNode, previousSibling, nextSibling } = this;
    if (!parentNode) return;
    if (previousSibling) previousSibling.nextSibling = nextSibling;
    else parentNode.firstChild = nextSibling;
    if (nextSibling) nextSibling.previousSibling = previousSibling;
    else parentNode.lastChild = previousSibling;
    this.parentNode = this.previousSibling = this.nextSibling = null;
  }

  appendChild<Child extends ServerNode>(node: Child): Child {
    return this.insertBefore(node, null);
  }

  removeChild<Child extends ServerNode>(node: Child): Child {
    node.remove();
    return node;
  }

  private insertAll(nodes: Insertable[], before: ServerNode | null): void {
    while (before && nodes.includes(before)) before = before.nextSibling;
    for (const node of nodes) {
      const child = node instanceof ServerNode ? node : this.ownerDocument.createTextNode(node);
      this.insertBefore(child, before);
    }
  }

  append(...nodes: Insertable[]): void {
    this.insertAll(nodes, null);
  }

  prepend(...nodes: Insertable[]): void {
    this.insertAll(nodes, this.firstChild);
  }

  before(...nodes: Insertable[]): void {
    this.parentNode?.insertAll(nodes, this);
  }

  after(...nodes: Insertable[]): void {
    this.parentNode?.insertAll(nodes, this.nextSibling);
  }

  replaceWith(...nodes: Insertable[]): void {
    const { parentNode, nextSibling } = this;
    this.remove();
    parentNode?.insertAll(nodes, nextSibling);
  }

  replaceChildren(...nodes: Insertable[]): void {
    this.textContent = '';
    this.insertAll(nodes, null);
  }

  addEventListener(type: string, listener: Listener): void {
    this.subscription = { type, listener, earlier: this.subscription };
  }

  removeEventListener(type: string, listener: Listener): void {
    for (let entry = this.subscription; entry; entry = entry.earlier) {
      if (entry.type === type && entry.listener === listener) entry.type = '';
    }
  }

  dispatchEvent(event: Event): boolean {
    return dispatch(event, event.bubbles ? ancestry(this).reverse() : [this]);
  }
}
