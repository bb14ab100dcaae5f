import { fail } from '../reactivity/errors.js';
import { page } from '../template/page.js';
import { refuseScriptElement } from '../template/writers/safety.js';
import { quote } from './vnode.js';

const SVG = 'http://www.w3.org/2000/svg';
const MATHML = 'http://www.w3.org/1998/Math/MathML';
const TAG = /^(svg:)?([a-z][\w.\u00b7-\uffff-]*)$/i;
/** What these hold is HTML again. */
const HOLDS_HTML = /^(foreignObject|desc|title|mtext)$/;

/** Tags that only SVG has. A view's root must know its namespace before it has a parent. */
export const SVG_ONLY =
  /^(svg|circle|ellipse|line|path|poly(gon|line)|rect|g|text(Path)?|tspan|use|defs|symbol|marker|mask|clipPath|pattern|stop|filter|image|\w+Gradient|foreignObject|fe[A-Z]\w+|animate\w*)$/;

function namespaceOf(tag: string, parent: Partial<Element>): string | null | undefined {
  if (SVG_ONLY.test(tag)) return SVG;
  if (tag === 'math') return MATHML;
  // Only the HTML namespace has custom elements.
  if (!tag.includes('-') && !HOLDS_HTML.test(parent.localName!)) return parent.namespaceURI;
}

/** Makes an element in the namespace that its name, or else its parent, calls for. */
export function createElement(type: string, parent: Node): HTMLElement {
  const [, prefix, tag] = TAG.exec(type) ?? fail(`${quote(type)} is not the name of an element`);
  const namespace = prefix ? SVG : namespaceOf(tag, parent as Element);
  const element =
    namespace === SVG || namespace === MATHML
      ? (page.createElementNS(namespace, tag) as HTMLElement)
      : page.createElement(tag);
  refuseScriptElement(element);
  return element;
}
