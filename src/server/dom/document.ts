import { CharacterNode } from './character-data.js';
import { HTML, ServerElement, ServerTemplate, Tag } from './element.js';
import { fieldClasses } from './fields.js';
import { COMMENT, TEXT, type ServerNode } from './node.js';
import { ServerFragment } from './parent.js';

type ElementClass = new (ownerDocument: ServerDocument, tag: Tag) => ServerElement;

/** Turns text into nodes and back. */
export interface Markup {
  read(text: string, ownerDocument: ServerDocument, context?: ServerElement): ServerFragment;
  write(nodes: ServerNode[]): string;
}

const classes = new Map<string, ElementClass>(
  Object.entries({ ...fieldClasses, template: ServerTemplate }),
);

/** Makes nodes, and holds none: each call has a tree of its own. */
export class ServerDocument {
  /** The document of the nodes inside templates. */
  readonly inert: ServerDocument;
  readonly nodeType = 9;
  readonly readyState = 'complete';

  /** `hostClassOf` gives the class of a component's host. An inert document has no hosts. */
  constructor(
    readonly markup: Markup,
    private readonly hostClassOf?: (name: string) => new () => unknown,
  ) {
    this.inert = hostClassOf ? new ServerDocument(markup) : this;
  }

  elementOf(tag: Tag): ServerElement {
    const { name, namespace } = tag;
    if (namespace !== HTML) return new ServerElement(this, tag);
    if (this.hostClassOf && name.startsWith('x-')) {
      return Reflect.construct(ServerElement, [this, tag], this.hostClassOf(name));
    }
    return new (classes.get(name) ?? ServerElement)(this, tag);
  }

  createElement(name: string): ServerElement {
    return this.createElementNS(HTML, name.toLowerCase());
  }

  createElementNS(namespace: string, name: string): ServerElement {
    if (!/^[a-z][^\s\0/>]*$/i.test(name)) throw new Error(`"${name}" is not a valid tag name`);
    return this.elementOf(new Tag(name, namespace));
  }

  createTextNode(text: string): CharacterNode {
    return new CharacterNode(TEXT, this, String(text));
  }

  createComment(text: string): CharacterNode {
    return new CharacterNode(COMMENT, this, text);
  }

  createDocumentFragment(): ServerFragment {
    return new ServerFragment(this);
  }

  importNode(node: ServerNode, deep?: boolean): ServerNode {
    return deep ? node.copyTree(this) : node.copy(this);
  }

  /** Finds nothing, so teleported content waits for the browser. */
  querySelector(): null {
    return null;
  }

  /** No event ever reaches it. */
  addEventListener(): void {}

  removeEventListener(): void {}
}
