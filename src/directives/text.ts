import { toText } from '../reactivity/values.js';
import { isText } from '../template/page.js';
import { binding, type Directive } from '../template/site.js';
import { refuseScriptElement } from '../template/writers/safety.js';

function writeText(element: Element, text: string): void {
  // Looked up each time, because a translator may have replaced the node.
  const child = element.firstChild;
  if (!child || !isText(child) || child.nextSibling) element.textContent = text;
  else if (child.data !== text) child.data = text;
}

export const textDirective: Directive = (site) => {
  refuseScriptElement(site.element);
  return binding(site, { snapshot: toText, write: writeText });
};
