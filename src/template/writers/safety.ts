import { fail } from '../../reactivity/errors.js';

/** Names whose value a browser, or an island around the element, would run or parse. */
const CODE_NAME = /^(on[a-z]{3,}|srcdoc|(inner|outer)html|protocol|__proto__|x-.*)$/i;
/** The last four can animate an SVG link's address. */
const URL_NAME = /^((xlink:)?href|src|(form)?action|data|to|from|by|values)$/i;
const SCRIPT_URL = /(^|;)javascript:/i;

export function refuseScriptElement(element: Element): void {
  if (element.localName === 'script') fail('nothing can be bound to a <script>');
}

/** Throws if writing `value` under `name`, as an attribute or a property, could run it as code. */
export function checkWrite(element: Element, name: string, value: unknown): void {
  refuseScriptElement(element);
  if (value == null || value === false) return;
  // "true" is for flags such as `online`.
  const isHarmless = (typeof value === 'function' || value === 'true') && /^on/.test(name);
  if (CODE_NAME.test(name) && !isHarmless) {
    fail(`data cannot be bound to "${name}", where it could run as code`);
  }
  // URL parsers skip control characters and leading spaces.
  if (URL_NAME.test(name) && SCRIPT_URL.test(String(value).replace(/[^!-\uffff]/g, ''))) {
    fail(`a javascript: URL cannot be bound to "${name}"`);
  }
}
