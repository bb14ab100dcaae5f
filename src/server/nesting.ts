import { isElement, isSignificant } from '../template/page.js';
import { HTML, type ServerElement } from './dom/element.js';
import { ELEMENT, type ServerNode } from './dom/node.js';

const names = (list: string): Set<string> => new Set(list.split(' '));

const HEADINGS = 'h1 h2 h3 h4 h5 h6';
const BLOCKS = `address article aside blockquote details dialog div dl fieldset figcaption figure footer form header hgroup hr li dd dt main menu nav ol p pre search section summary table ul ${HEADINGS}`;
const SCOPES = 'caption td th table object template foreignObject';

/** For each element: those inside it that end it early, and those that shield it from them. */
const RULES = new Map<string, [enders: Set<string>, shields: Set<string>]>([
  ['p', [names(BLOCKS), names(`${SCOPES} button`)]],
  ['a', [names('a'), names(SCOPES)]],
  ['button', [names('button'), names(SCOPES)]],
  ['form', [names('form'), names('template')]],
  ['li', [names('li'), names(`${SCOPES} button ${BLOCKS.replace(/\b(address|div|p) /g, '')}`)]],
]);

function isTablePart({ localName }: ServerElement): boolean {
  return /^(t(head|body|foot|r|d|h)|caption|col(group)?)$/.test(localName);
}

function findEnder(parent: ServerNode, enders: Set<string>, shields: Set<string>): string | void {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType !== ELEMENT) continue;
    const { name } = (node as ServerElement).tag;
    const found = enders.has(name) ? name : !shields.has(name) && findEnder(node, enders, shields);
    if (found) return found;
  }
}

function findEnderOf(element: ServerElement): string | void {
  const rule = element.namespaceURI === HTML && RULES.get(element.localName);
  const ender = rule && findEnder(element, ...rule);
  if (ender) return `<${ender}> cannot be inside <${element.localName}>`;
}

/**
 * Says why a browser's parser would split, scatter or drop an island's roots, if it would. Hydration
 * repairs such damage inside a root, but could not tell scattered pieces from the page around them.
 */
export function findMisnesting(nodes: Node[]): string | void {
  const significant = nodes.filter(isSignificant);
  const roots = significant.filter(isElement) as unknown as ServerElement[];
  const parent = roots[0]?.parentElement as ServerElement | undefined;
  const stray = parent && !parent.closest('table') && roots.find(isTablePart);
  if (stray) return `<${stray.localName}> cannot be inside <${parent.localName}>`;
  // A single root that ends the element around it is still whole.
  const around = significant.length > 1 && parent?.closest('p, a, button');
  return [...roots, ...(around ? [around] : [])].map(findEnderOf).find(Boolean);
}
