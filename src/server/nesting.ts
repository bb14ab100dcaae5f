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

function findEnder(parent: ServerNode, enders: Set<string>, shields: Set<string>): string | void {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType !== ELEMENT) continue;
    const { name } = (node as ServerElement).tag;
    const found = enders.has(name) ? name : !shields.has(name) && findEnder(node, enders, shields);
    if (found) return found;
  }
}

/**
 * Says why a browser's parser would split one of an island's roots, if it would. Hydration repairs
 * such damage inside a root, but could not tell a root's scattered pieces from the page around it.
 */
export function findMisnesting(roots: Node[]): string | void {
  for (const root of roots as unknown as ServerElement[]) {
    const rule = root.namespaceURI === HTML && RULES.get(root.localName);
    const ender = rule && findEnder(root, ...rule);
    if (ender) return `<${ender}> cannot be inside <${root.localName}>`;
  }
}
