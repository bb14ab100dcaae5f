// Puts components in the page for a browser test. An error that a test does not take fails it.
import { expect } from '@open-wc/testing';
import { define } from 'hostless/core';

const { reportError } = window;
const { warn } = console;
const boxes = [];
let errors = [];
let warnings = [];
let lastNumber = 0;

beforeEach(() => {
  errors = [];
  warnings = [];
  window.reportError = (error) => errors.push(error.message);
  console.warn = (message) => warnings.push(message);
});

afterEach(async () => {
  for (const box of boxes.splice(0)) box.remove();
  await pause();
  window.reportError = reportError;
  console.warn = warn;
  expect(takeErrors()).to.deep.equal([]);
});

export const takeErrors = () => errors.splice(0);
export const takeWarnings = () => warnings.splice(0);
export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Asserts that exactly one error has been reported, and that it holds each of `parts`. */
export function expectError(...parts) {
  const found = takeErrors();
  expect(found, found.join('\n')).to.have.length(1);
  for (const part of parts) expect(found[0]).to.contain(part);
}

/** Compares by identity without letting a failure serialise nodes or proxies. */
export function expectSame(one, other) {
  expect(one === other, 'the same object').to.equal(true);
}

export const freshName = () => `part${++lastNumber}`;

/** Defines a component under a new name, and gives its tag. */
export function component(setup) {
  const name = freshName();
  define(name, setup);
  return `x-${name}`;
}

/** Adds markup to the page, in a box of its own. */
export function place(markup = '') {
  const box = document.body.appendChild(document.createElement('div'));
  boxes.push(box);
  box.innerHTML = markup;
  const findAll = (selector) => [...box.querySelectorAll(selector)];
  return {
    box,
    findAll,
    find: (selector) => box.querySelector(selector),
    texts: (selector) => findAll(selector).map((element) => element.textContent),
    html: () => box.innerHTML.replaceAll('<!---->', ''),
  };
}

/** Shows one instance of a new component. `prepare` runs in its setup, before it renders. */
export function show(template, values = {}, prepare) {
  let host;
  const tag = component(function (datas, render, style) {
    host = this;
    Object.assign(datas, values);
    prepare?.call(this, datas, render, style);
    render(template);
  });
  return { ...place(`<${tag}></${tag}>`), tag, host, datas: host.datas };
}

export function quote(text) {
  return `"${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
}
