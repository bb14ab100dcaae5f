import { fail } from '../reactivity/errors.js';
import { boundedCache } from '../reactivity/values.js';
import type { Structure } from '../template/compile.js';
import { createInertFragment, createMarker, retag } from '../template/page.js';
import { binding } from '../template/site.js';
import { Switch } from '../template/switch.js';
import { Template } from '../template/template.js';

const TAG_NAME = /^[a-z][\w.-]*$/i;
/** Elements that would run, load or reinterpret what is bound into them. */
const UNSAFE_TAG =
  /^(script|style|link|meta|base|i?frame|object|embed|template|slot|x-if|x-for|set|animate\w*)$/i;

/** A class from `define` knows its tag. */
function nameOf(value: unknown): unknown {
  return (value as { tag?: string } | undefined)?.tag ?? value;
}

/** `x-is`: the element becomes the component or element that the value names. */
export const isStructure: Structure = {
  attribute: 'x-is',
  compile(site) {
    const { element } = site;
    const inert = createInertFragment().ownerDocument;
    const model = inert.importNode(element, true);
    const templateOf = boundedCache((name) => {
      const fragment = createInertFragment();
      const replacement =
        name.includes('-') || !model.namespaceURI?.endsWith('svg')
          ? inert.createElement(name)
          : inert.createElementNS(model.namespaceURI, name);
      retag(fragment.appendChild(model.cloneNode(true) as Element), replacement);
      return new Template(fragment);
    });
    const bind = binding(site, {
      snapshot: nameOf,
      write(place: Switch, name: unknown) {
        const isAllowed = typeof name === 'string' && TAG_NAME.test(name) && !UNSAFE_TAG.test(name);
        place.show(isAllowed ? templateOf(name) : undefined);
        if (name && !isAllowed)
          fail(`"${name}" is not allowed; name a component or a plain element`);
      },
    });
    const marker = createMarker();
    element.replaceWith(marker);
    return [
      marker,
      (marker: Node, block) => {
        const place = new Switch(block, marker);
        bind(place, block);
        return place;
      },
    ];
  },
};
