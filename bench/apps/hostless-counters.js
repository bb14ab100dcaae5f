import { counter, host } from './counter-markup.js';

const { define } = window.Hostless;

const ownHost = (name, index) => host(`${name}-${index}`, index);

function setup(datas, render) {
  datas.count = Number(datas.start);
  render(counter);
}

/** One definition that binds the markup inside each host. */
export const islands = {
  markup: (name, index) => host(name, index, counter),
  start: (name) =>
    define(name, (datas, render) => {
      datas.count = Number(datas.start);
      render(datas.body);
    }),
};

/** One definition that replaces each empty host with its template. */
export const hosts = {
  markup: host,
  start: (name) => define(name, setup),
};

/** A definition for each host. */
export const definitions = {
  markup: ownHost,
  start(name, count) {
    for (let index = 0; index < count; index++) define(`${name}-${index}`, setup);
  },
};

/** A definition with a stylesheet for each host. */
export const stylesheets = {
  markup: ownHost,
  start(name, count) {
    for (let index = 0; index < count; index++) {
      define(`${name}-${index}`, (datas, render, style) => {
        style(($) => `${$} { order: ${index + 1} }`);
        setup(datas, render);
      });
    }
  },
  verify(container) {
    container.querySelectorAll('.counter').forEach((element, index) => {
      if (getComputedStyle(element).order !== String(index + 1)) {
        throw new Error(`Counter ${index} does not have its own style`);
      }
    });
  },
};
