import { binding, type Directive } from '../template/site.js';
import { refuseScriptElement } from '../template/writers/safety.js';

function writeHtml(element: Element, markup: unknown): void {
  // Passed as it is: under Trusted Types, the page's own policy must vouch for it.
  if (markup == null || markup === '') element.textContent = '';
  else element.innerHTML = markup as string;
}

export const htmlDirective: Directive = (site) => {
  refuseScriptElement(site.element);
  return binding(site, { write: writeHtml });
};
