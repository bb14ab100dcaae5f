import { report } from '../reactivity/errors.js';
import { boundedCache } from '../reactivity/values.js';
import { blockOfRoot, Span, type Block } from './block.js';
import { createInertFragment, createMarker, isElement, isSignificant } from './page.js';
import { createSite, takeSite, type Binder, type Directive, type Site } from './site.js';

/** A node, and what to do with each instance of it. */
export interface Step {
  node: Node;
  label: string;
  bind?: Binder<never>;
}

/** A directive that takes over its whole element: a loop, a condition, a component. */
export interface Structure {
  /** The attribute that makes its site, and that it needs unless `applies` says otherwise. */
  attribute: string;
  applies?(element: Element, tag: string): boolean;
  /** Gives the node that now holds the element's place, or nothing if the element is gone. */
  compile(site: Site): [node: Node, bind?: Binder<never>] | void;
}

/** By name. The entry under `''` takes every `x-NAME` that no other does. */
export const directives = new Map<string, Directive>();

/** In order of precedence. */
export const structures: Structure[] = [];

export function isDirective(attribute: string): boolean {
  return attribute === 'ref' || attribute.startsWith('x-');
}

type Compiled<Target> = Omit<Step, 'node'> & { bind?: Binder<Target> };

/** Takes the directives off an element, and compiles each. A faulty one is reported and left out. */
export function compileAttributes<Target>(
  element: Element,
  attributes: string[],
  compileOne: (element: Element, attribute: string, source: string) => Compiled<Target>,
  steps: Step[] = [],
): Step[] {
  for (const attribute of attributes) {
    const source = element.getAttribute(attribute)!;
    element.removeAttribute(attribute);
    try {
      const { label, bind } = compileOne(element, attribute, source);
      if (bind) steps.push({ node: element, label, bind });
    } catch (error) {
      report(compilingFor, error, createSite(element, attribute, source).label);
    }
  }
  return steps;
}

/** The name of a site in a directive table. `x-ref` is an attribute binding, unlike `ref`. */
export function tableName(site: Site): string {
  return site.name === 'ref' && site.label.startsWith('x-') ? '' : site.name;
}

/** By tag, attribute and value: a page's islands repeat the same few directives many times. */
export const compiledDirectives = boundedCache((): Partial<Compiled<HTMLElement>> => ({}));

function compileDirective(
  element: Element,
  attribute: string,
  source: string,
): Compiled<HTMLElement> {
  const compiled = compiledDirectives(`${element.localName} ${attribute} ${source}`);
  if (!compiled.label) {
    // An inert copy, since the cache outlives the element.
    const site = createSite(
      createInertFragment().ownerDocument.importNode(element),
      attribute,
      source,
    );
    const directive = directives.get(tableName(site)) ?? directives.get('')!;
    compiled.bind = directive(site) ?? undefined;
    compiled.label = site.label;
  }
  return compiled as Compiled<HTMLElement>;
}

/** The block that is told of mistakes in the markup being compiled. */
export let compilingFor: Block | undefined;

function compileStructure(element: Element, structure: Structure, steps: Step[]): Node | undefined {
  const site = takeSite(element, structure.attribute);
  try {
    const [node, bind] = structure.compile(site) ?? [];
    if (node && bind) steps.push({ node, label: site.label, bind });
    return node;
  } catch (error) {
    report(compilingFor, error, site.label);
    const marker = createMarker();
    element.replaceWith(marker);
    return marker;
  }
}

/** Adds the steps for `node` and all in it. Returns what is left in its place. */
function compileNode(node: Node, steps: Step[]): Node | undefined {
  // What another component has rendered is not markup to bind.
  if (!isElement(node) || blockOfRoot.has(node)) return node;
  const attributes = node.getAttributeNames().filter(isDirective);
  const tag = node.localName;
  if (attributes.length || tag === 'slot' || tag.startsWith('x-')) {
    for (const structure of structures) {
      if (structure.applies?.(node, tag) ?? attributes.includes(structure.attribute)) {
        return compileStructure(node, structure, steps);
      }
    }
  }

  // Children come first, so that a directive finds them ready: a select needs its options.
  if (!attributes.includes('x-text') && !attributes.includes('x-html')) {
    let previous: Node | undefined;
    for (let child: Node | null = node.firstChild; child;) {
      previous = compileNode(child, steps) ?? previous;
      child = previous ? previous.nextSibling : node.firstChild;
    }
  }
  // A slider clamps its value to the limits that it has at that moment.
  if (attributes.some((name) => /^x-(min|max|step)$/.test(name))) {
    attributes.sort((one, other) => +(one === 'x-value') - +(other === 'x-value'));
  }
  compileAttributes(node, attributes, compileDirective, steps);
  return node;
}

/** Translators replace text nodes, so top-level text is found by markers on either side. */
function bracketText(text: Text): Span {
  const span = new Span(createMarker(), createMarker());
  text.before(span.start);
  text.after(span.end);
  return span;
}

/** Turns siblings into the steps that bind them. It strips their directives as it goes. */
export function compile(nodes: Node[], block: Block): { roots: Node[]; steps: Step[] } {
  const roots: Node[] = [];
  const steps: Step[] = [];
  const outer = compilingFor;
  compilingFor = block;
  for (const node of nodes) {
    const root = compileNode(node, steps);
    if (root) roots.push(root);
    if (!isElement(node) && isSignificant(node))
      steps.push({ node, label: 'text', bind: bracketText });
  }
  compilingFor = outer;
  return { roots, steps };
}
