import type { CharacterNode } from './character-data.js';
import { HTML, type ServerElement, type Tag } from './element.js';
import { freezeField } from './fields.js';
import { COMMENT, ELEMENT, PRINTED, TEXT, type ServerNode } from './node.js';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
  '\u00a0': '&nbsp;',
};
const IN_TEXT = /[&<>\r\u00a0]/;
/** Angle brackets too, since inside `<noscript>` a browser does not see that it is in a value. */
const IN_ATTRIBUTE = /[&<>"\r\u00a0]/;

const VOID =
  /^(area|base|basefont|bgsound|br|col|embed|frame|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;
const RAW_TEXT = /^(script|style|xmp|iframe|noembed|noframes)$/;
const DROPS_FIRST_NEWLINE = /^(pre|textarea|listing)$/;

export function escapeText(text: string): string {
  return IN_TEXT.test(text) ? text.replace(/[&<>\r\u00a0]/g, (sign) => ENTITIES[sign]) : text;
}

export function escapeAttribute(text: string): string {
  return IN_ATTRIBUTE.test(text) ? text.replace(/[&<>"\r\u00a0]/g, (sign) => ENTITIES[sign]) : text;
}

/** Keeps CSS from ending its element, or any around it. The escape means the same to CSS. */
export function escapeCss(css: string): string {
  return css.replaceAll('</', '<\\/');
}

/** No entity is decoded in these elements, so each needs its own way to stay closed. */
function rawTextOf(element: ServerElement): string {
  const { localName, textContent } = element;
  if (localName === 'script') return textContent.replace(/<\/(?=script)/gi, '<\\/');
  if (localName !== 'style') return textContent.replaceAll('<', '&lt;');
  // There, a browser may read a <style> as ordinary markup.
  const isExposed = element.closest('svg, math, select');
  return isExposed ? textContent.replaceAll('<', '\\3c ') : escapeCss(textContent);
}

function writeTag(tag: Tag): string {
  let markup = `<${tag.name}`;
  for (const { name, value } of tag.attributes) markup += ` ${name}="${escapeAttribute(value)}"`;
  return `${markup}>`;
}

export function startTagOf(element: ServerElement): string {
  freezeField(element);
  return (element.tag.markup ??= writeTag(element.tag));
}

export function endTagOf({ tag: { name, namespace } }: ServerElement): string {
  return namespace === HTML && VOID.test(name) ? '' : `</${name}>`;
}

function writeElement(element: ServerElement): string {
  const { name, namespace } = element.tag;
  const start = startTagOf(element);
  const end = endTagOf(element);
  if (!end) return start;
  if (namespace === HTML && RAW_TEXT.test(name)) return start + rawTextOf(element) + end;
  let inner = '';
  for (let child = element.contentHolder.firstChild; child; child = child.nextSibling) {
    inner += writeNode(child);
  }
  const dropsNewline = namespace === HTML && DROPS_FIRST_NEWLINE.test(name);
  return start + (dropsNewline && inner.startsWith('\n') ? '\n' : '') + inner + end;
}

function writeNode(node: ServerNode): string {
  if (node.nodeType === ELEMENT) return writeElement(node as ServerElement);
  const { data } = node as CharacterNode;
  if (node.nodeType === TEXT) return escapeText(data);
  if (node.nodeType === PRINTED) return data;
  // Empty comments are the markers of loops and conditions, which hydration makes anew.
  return node.nodeType === COMMENT ? data && `<!--${data}-->` : `<!DOCTYPE ${data}>`;
}

export function writeNodes(nodes: ServerNode[]): string {
  let markup = '';
  for (const node of nodes) markup += writeNode(node);
  return markup;
}
