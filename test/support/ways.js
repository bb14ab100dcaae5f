// Runs one suite twice: on a string template, and on the same markup bound where it stands.
import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { configure, define, nextTick } from 'hostless';

const errors = [];
const containers = [];
let count = 0;

/** The messages of the errors so far. A test fails if it leaves any untaken. */
export function takeErrors() {
  return errors.splice(0).map((error) => error.message);
}

/** Expects just one error, which names a component and holds each of `parts`. */
export function expectError(...parts) {
  const messages = takeErrors();
  expect(messages).to.have.length(1);
  expect(messages[0]).to.match(/^\[hostless\] <x-[\w-]+> /);
  for (const part of parts) expect(messages[0]).to.include(part);
}

/** Compares by identity, without asking chai to print nodes or proxies. */
export function expectSame(actual, expected) {
  const [ones, others] = [actual, expected].map((value) => [value].flat());
  expect(ones.map((one) => others.indexOf(one))).to.deep.equal(others.map((_, index) => index));
}

/** Defines a component under a new name, and gives its tag. A string is its whole template. */
export function component(setup, options) {
  const run = typeof setup === 'string' ? (datas, render) => render(setup) : setup;
  return define(`case${++count}`, run, options).tag;
}

/** Puts markup in the page until the test ends. */
export function place(markup = '') {
  const root = document.body.appendChild(document.createElement('div'));
  containers.push(root);
  root.innerHTML = markup;
  return {
    root,
    find: (selector) => root.querySelector(selector),
    all: (selector) => [...root.querySelectorAll(selector)],
    texts: (selector) => [...root.querySelectorAll(selector)].map((one) => one.textContent),
    html: () => root.innerHTML.replaceAll('<!---->', ''),
  };
}

export async function click(element) {
  element.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  await sendMouse({ type: 'click', position: [x + width / 2, y + height / 2].map(Math.floor) });
}

/** Waits for the microtasks and timers that are due. */
export function settle() {
  return new Promise((resolve) => setTimeout(resolve));
}

/** A `describe` whose tests clean up after themselves and allow no stray error. */
export function suite(title, body) {
  describe(title, () => {
    beforeEach(() => configure({ onError: (error) => errors.push(error) }));
    afterEach(async function () {
      for (const root of containers.splice(0)) root.remove();
      await nextTick();
      const stray = takeErrors();
      // Throwing would skip the rest of the suite.
      if (stray.length) this.test.error(new Error(`Unexpected errors: ${stray.join('\n')}`));
    });
    body();
  });
}

async function show(isIsland, markup, state = {}, setup) {
  let host;
  const tag = component(function (datas, render) {
    host = this;
    Object.assign(datas, state);
    setup?.call(this, datas);
    render(isIsland ? datas.body : markup);
  });
  const view = place(`<${tag}>${isIsland ? markup : ''}</${tag}>`);
  await settle();
  return { ...view, host, datas: host.datas };
}

export const showTemplate = (...given) => show(false, ...given);
export const showIsland = (...given) => show(true, ...given);

/** `body` gets `show(markup, state, setup)`, which renders a component and describes it. */
export function inBothWays(title, body) {
  suite(`${title}, in a string template`, () => body(showTemplate));
  suite(`${title}, in page markup`, () => body(showIsland));
}

/** Binds page markup only after `before` has had it, as a visitor does on a slow connection. */
export async function showLate(markup, state, before) {
  const name = `case${++count}`;
  const view = place(`<x-${name}>${markup}</x-${name}>`);
  const host = view.root.firstChild;
  await before(view);
  define(name, (datas, render) => {
    Object.assign(datas, state);
    render(datas.body);
  });
  await settle();
  return { ...view, host, datas: host.datas };
}
