/** All elements under `root`, each followed by what is in its open shadow root. */
export function elementsIn(root: ParentNode): Element[] {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    element,
    ...(element.shadowRoot ? elementsIn(element.shadowRoot) : []),
  ]);
}

/** Text in the order that a visitor reads it: through shadow roots and their slots. */
export function textIn(node: Node): string {
  if (node instanceof Text) return node.data;
  if (node instanceof HTMLStyleElement || node instanceof HTMLScriptElement) return '';
  const assigned = node instanceof HTMLSlotElement ? node.assignedNodes() : [];
  const children = assigned.length ? assigned : ((node as Element).shadowRoot ?? node).childNodes;
  return [...children].map(textIn).join('');
}
