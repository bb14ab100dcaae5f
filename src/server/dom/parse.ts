import {
  html,
  parse,
  parseFragment,
  type Token,
  type TreeAdapter,
  type TreeAdapterTypeMap,
} from 'parse5';
import { CharacterNode } from './character-data.js';
import type { ServerDocument } from './document.js';
import { Tag, type Attribute, type ServerElement, type ServerTemplate } from './element.js';
import { COMMENT, DOCTYPE, ELEMENT, TEXT, type ServerNode } from './node.js';
import type { ServerFragment } from './parent.js';

type Types = TreeAdapterTypeMap<
  ServerNode,
  ServerNode,
  ServerNode,
  ServerFragment,
  ServerFragment,
  ServerElement,
  CharacterNode,
  CharacterNode,
  ServerTemplate,
  CharacterNode
>;

function toAttribute({ prefix, name, value }: Token.Attribute): Attribute {
  return { name: prefix ? `${prefix}:${name}` : name, value };
}

function doctypeText(name: string, publicId: string, systemId: string): string {
  const keyword = publicId ? ` PUBLIC "${publicId}"` : systemId && ' SYSTEM';
  return `${name}${keyword}${systemId && ` "${systemId}"`}`;
}

function addText(parent: ServerNode, text: string, before: ServerNode | null): void {
  const previous = before ? before.previousSibling : parent.lastChild;
  if (previous?.nodeType === TEXT) (previous as CharacterNode).data += text;
  else parent.link(parent.ownerDocument.createTextNode(text), before);
}

/** Lets parse5 build the server's nodes directly. */
function createAdapter(owner: ServerDocument): TreeAdapter<Types> {
  let mode = html.DOCUMENT_MODE.NO_QUIRKS;
  return {
    createDocument: () => owner.createDocumentFragment(),
    createDocumentFragment: () => owner.createDocumentFragment(),
    createElement: (name, namespace, attributes) =>
      owner.elementOf(new Tag(name, namespace, attributes.map(toAttribute))),
    createCommentNode: (text) => owner.createComment(text),
    createTextNode: (text) => owner.createTextNode(text),
    appendChild: (parent, node) => parent.insertBefore(node, null),
    insertBefore: (parent, node, before) => parent.insertBefore(node, before),
    insertText: (parent, text) => addText(parent, text, null),
    insertTextBefore: addText,
    detachNode: (node) => node.remove(),
    adoptAttributes(element, attributes) {
      for (const attribute of attributes.map(toAttribute)) {
        if (!element.hasAttribute(attribute.name)) element.setAttributeNode(attribute);
      }
    },
    // A template is made with its content.
    setTemplateContent() {},
    getTemplateContent: (template) => template.content,
    setDocumentType: (root, ...parts) =>
      root.append(new CharacterNode(DOCTYPE, owner, doctypeText(...parts))),
    setDocumentMode: (_, chosen) => (mode = chosen),
    getDocumentMode: () => mode,
    getFirstChild: (node) => node.firstChild,
    getChildNodes: (node) => node.childNodes,
    getParentNode: (node) => node.parentNode,
    getAttrList: (element) => [...element.attributes],
    getTagName: (element) => element.localName,
    getNamespaceURI: (element) => element.namespaceURI as html.NS,
    getTextNodeContent: (node) => node.data,
    getCommentNodeContent: (node) => node.data,
    isTextNode: (node): node is CharacterNode => node.nodeType === TEXT,
    isCommentNode: (node): node is CharacterNode => node.nodeType === COMMENT,
    isDocumentTypeNode: (node): node is CharacterNode => node.nodeType === DOCTYPE,
    isElementNode: (node): node is ServerElement => node.nodeType === ELEMENT,
    // The rest serve parse5's serialiser and its source locations, neither of which is used.
    getDocumentTypeNodeName: (node) => node.data,
    getDocumentTypeNodePublicId: () => '',
    getDocumentTypeNodeSystemId: () => '',
    getNodeSourceCodeLocation: () => null,
    setNodeSourceCodeLocation() {},
    updateNodeSourceCodeLocation() {},
  };
}

/** Without scripting, `<noscript>` holds elements, and text in it is escaped like any other. */
function optionsFor(owner: ServerDocument): { treeAdapter: TreeAdapter<Types> } & object {
  return Object.assign({ treeAdapter: createAdapter(owner) }, { scriptingEnabled: false });
}

/** Parses as `innerHTML` does on `context`, which by default is a template. */
export function readFragment(
  text: string,
  owner: ServerDocument,
  context?: ServerElement,
): ServerFragment {
  return parseFragment<Types>(context ?? null, text, optionsFor(owner));
}

const DOCUMENT_START = /^\s*(<!--(?:(?!-->)[^])*-->\s*)*<(!doctype|html|head|body)[\s>]/i;

/** Parses a whole document, if the text starts as one, or else a fragment. */
export function readPage(text: string, owner: ServerDocument): ServerFragment {
  if (!DOCUMENT_START.test(text)) return readFragment(text, owner);
  return parse<Types>(text.replace(/^\ufeff/, ''), optionsFor(owner));
}
