const MOST_LINES = 2000;
/** The comments that hold places for hostless and lit-html. */
const MARKER = /^(\?lit\$.*)?$/;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

const escapeText = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const isText = (node) => node.nodeType === Node.TEXT_NODE;
const textOf = (node) => escapeText(node.textContent.replace(/\s+/g, ' ').trim());

function startTag({ localName, attributes }) {
  const written = [...attributes].map(({ name, value }) =>
    value ? ` ${name}="${value.replaceAll('"', '&quot;')}"` : ` ${name}`,
  );
  return `<${localName}${written.join('')}>`;
}

/** The content of `root` as indented markup. `onShadowRoot` hears of each one on the way. */
export function outline(root, onShadowRoot) {
  const lines = [];

  function addChildren(parent, indent) {
    for (const node of parent.childNodes) {
      if (lines.length > MOST_LINES) return;
      if (node instanceof Comment && MARKER.test(node.data)) continue;
      if (node instanceof Element) addElement(node, indent);
      else if (!isText(node)) lines.push(`${indent}<!--${node.data}-->`);
      else if (textOf(node)) lines.push(indent + textOf(node));
    }
  }

  function addElement(element, indent) {
    const { localName, shadowRoot } = element;
    const content = element instanceof HTMLTemplateElement ? element.content : element;
    const start = indent + startTag(element);
    const end = VOID.test(localName) ? '' : `</${localName}>`;
    if (!shadowRoot && !content.firstElementChild) {
      lines.push(start + textOf(content) + end);
      return;
    }
    lines.push(start);
    if (shadowRoot) {
      onShadowRoot(shadowRoot);
      lines.push(`${indent}  <template shadowrootmode="open">`);
      addChildren(shadowRoot, `${indent}    `);
      lines.push(`${indent}  </template>`);
    }
    addChildren(content, `${indent}  `);
    lines.push(indent + end);
  }

  addChildren(root, '');
  if (lines.length > MOST_LINES) lines.splice(MOST_LINES, Infinity, '<!-- and more -->');
  return lines.join('\n');
}
