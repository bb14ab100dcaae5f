import type { Structure } from '../template/compile.js';

/** `x-ignore`: nothing on or inside the element is bound. */
export const ignoreStructure: Structure = {
  attribute: 'x-ignore',
  compile({ element, source }) {
    // It stays, to keep the hosts inside from starting.
    element.setAttribute('x-ignore', source);
    element.removeAttribute('x-cloak');
    return [element];
  },
};

export function isIgnored(host: Element): boolean {
  return !!host.closest('[x-ignore]');
}
