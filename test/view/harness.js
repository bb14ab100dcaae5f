import { expect } from '@open-wc/testing';
import { configure, define, mount, onMount, onUnmount, unmount } from 'hostless';
import { view } from 'hostless/view';

let count = 0;
let mounted = [];
let errors = [];
let warnings = [];
const { warn } = console;

beforeEach(() => {
  configure({ onError: (error) => errors.push(error.message) });
  console.warn = (message) => warnings.push(message);
});

afterEach(() => {
  for (const { host, box } of mounted) {
    unmount(host);
    box.remove();
  }
  const unexpected = errors;
  [mounted, errors, warnings] = [[], [], []];
  console.warn = warn;
  expect(unexpected).to.deep.equal([]);
});

/** The errors reported so far. Any that a test does not take fail it. */
export const takeErrors = () => errors.splice(0);
export const takeWarnings = () => warnings.splice(0);

/** Defines a component under a fresh name. */
export const component = (setup, options) => define(`test-${++count}`, setup, options);

export function markupOf(element) {
  return element.innerHTML.replace(/<!--.*?-->/g, '').replace(/\s*\n\s*/g, '');
}

export function start(Component, props) {
  const box = document.body.appendChild(document.createElement('div'));
  const host = mount(Component, box, props);
  mounted.push({ host, box });
  return {
    host,
    box,
    datas: host.datas,
    tag: Component.tag,
    find: (selector) => box.querySelector(selector),
    findAll: (selector) => [...box.querySelectorAll(selector)],
    markup: () => markupOf(box),
  };
}

/** Mounts a component whose view is `draw(datas, builder)`. */
export function show(draw, state) {
  const Component = component((datas, render) => render(view((_) => draw(datas, _))));
  return start(Component, state);
}

/** Records a component's mounts and unmounts. Call it in a setup. */
export function logLifecycle(log, name) {
  onMount(() => void log.push(`mount ${name}`));
  onUnmount(() => void log.push(`unmount ${name}`));
}

export function expectSame(one, other) {
  expect(one === other, 'the same object').to.equal(true);
}

export function countComments(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_COMMENT);
  let total = 0;
  while (walker.nextNode()) total++;
  return total;
}
