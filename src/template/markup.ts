import {
  childNodesOf,
  contentOf,
  createTemplateElement,
  hasSecurityPolicy,
  isElement,
  memberOf,
  retag,
} from './page.js';
import { prepareMarkup, STYLE_ATTRIBUTE, TAG_ATTRIBUTE } from './scanner.js';

declare interface Policy {
  createHTML(markup: string): string;
}

declare interface PolicyFactory {
  createPolicy(name: string, rules: Policy): Policy;
}

let policy: Policy | undefined;

/** Vouches for markup that a developer wrote. Bound values must never come here. */
export function trustMarkup(markup: string): string {
  const rules: Policy = { createHTML: (text) => text };
  const factory = (globalThis as { trustedTypes?: PolicyFactory }).trustedTypes;
  policy ??= factory?.createPolicy('hostless', rules) ?? rules;
  return policy.createHTML(markup);
}

export function parseTrusted(markup: string): DocumentFragment {
  const template = createTemplateElement();
  template.innerHTML = trustMarkup(markup);
  return template.content;
}

/** Undoes the scanner's stand-ins. Unlike the parser, the DOM lets any element sit anywhere. */
function restore(parent: Node): void {
  for (const element of childNodesOf(parent).filter(isElement)) {
    restore(contentOf(element));
    const tag = element.getAttribute(TAG_ATTRIBUTE);
    const style = element.getAttribute(STYLE_ATTRIBUTE);
    element.removeAttribute(TAG_ATTRIBUTE);
    element.removeAttribute(STYLE_ATTRIBUTE);
    if (tag === '') element.replaceWith(...childNodesOf(element));
    const restored = tag ? retag(element, element.ownerDocument.createElement(tag)) : element;
    if (style) memberOf(restored as HTMLElement, 'style').cssText = style;
  }
}

/** Parses a string template into inert nodes. */
export function parseMarkup(markup: string): DocumentFragment {
  const fragment = parseTrusted(prepareMarkup(markup, hasSecurityPolicy()));
  restore(fragment);
  return fragment;
}
