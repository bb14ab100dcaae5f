import { define } from 'hostless';
import { renderToString } from 'hostless/server';

let count = 0;

/** Defines a component from a setup, or from a template and its data, and gives its host. */
export function component(source, data = {}) {
  const name = `made-${count++}`;
  const setup = (datas, render) => (Object.assign(datas, data), render(source));
  define(name, typeof source === 'string' ? setup : source);
  return `<x-${name}></x-${name}>`;
}

/** Renders, and leaves out the marks that are there for hydration. */
export async function visibleHtml(source, options) {
  const errors = [];
  const onError = (error) => errors.push(error.message);
  const { html } = await renderToString(source, { ...options, onError });
  return { html: html.replace(/ x-(island|part|default)="[^"]*"/g, ''), errors };
}
