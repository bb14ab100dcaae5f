import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { defineStore } from 'hostless';
import { renderToString } from 'hostless/server';
import { parse } from 'parse5';
import { component, visibleHtml } from './support.js';

const CLOSERS = '</textarea></title></style></script></noscript></xmp></iframe></select></svg>';
const hostile = `\n"'>--><!--<script>${CLOSERS}<img src=x onerror=alert(1)>&amp;\r{name}`;

const descendantsOf = (node) => [node, ...(node.childNodes ?? []).flatMap(descendantsOf)];
const textOf = (node) => node.childNodes.map((child) => child.value).join('');

/** Parses the output as a browser would, and checks that the text has made no element. */
async function nodesOf(source) {
  const errors = [];
  const { html, css } = await renderToString(source, { onError: (error) => errors.push(error) });
  assert.deepEqual(errors, []);
  const nodes = descendantsOf(parse(`<!doctype html>${css}<body>${html}<hr>`));
  const find = (name) => nodes.find((node) => node.tagName === name);
  assert.equal(find('img'), undefined);
  assert.equal(find('hr').parentNode.tagName, 'body');
  return find;
}

describe('hostile text in server output', () => {
  for (const tag of ['p', 'pre', 'textarea', 'title']) {
    it(`stays text in <${tag}>`, async () => {
      const find = await nodesOf(component(`<${tag} x-text="text"></${tag}>`, { text: hostile }));
      assert.equal(textOf(find(tag)), hostile);
    });
  }

  it('stays text in attributes and form controls', async () => {
    const template = '<input x-model="text" x-title="text"><textarea x-model="text"></textarea>';
    const find = await nodesOf(component(template, { text: hostile }));
    const values = find('input').attrs.filter(({ name }) => /^(title|value)$/.test(name));
    assert.deepEqual(
      values.map(({ value }) => value),
      [hostile, hostile],
    );
    assert.equal(textOf(find('textarea')), hostile);
  });

  for (const template of [
    '<style x-text="text"></style>',
    '<svg><style x-text="text"></style></svg>',
    '<select><option x-text="text"></option></select>',
    '<xmp x-text="text"></xmp><iframe x-text="text"></iframe>',
    '<noscript x-text="text"></noscript>',
    '<noscript><p x-title="text" x-text="text"></p></noscript>',
  ]) {
    it(`makes no element in ${template}`, () => nodesOf(component(template, { text: hostile })));
  }

  it('makes no element in a <style> that a component puts in an <svg>', () => {
    const inner = component('<style x-text="text"></style>', { text: hostile });
    return nodesOf(component(`<svg>${inner}</svg>`));
  });

  it('stays inside scoped CSS, stores and the copy of a host', async () => {
    const useNote = defineStore('note', { state: () => ({ [hostile]: hostile }) });
    const host = component((datas, render, style) => {
      useNote();
      style(($) => `${$} { content: ${JSON.stringify(hostile)} }`);
      render('<p></p>');
    });
    const escaped = hostile.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    const find = await nodesOf(host.replace('>', ` title="${escaped}">${escaped}`));
    assert.ok(JSON.stringify(JSON.parse(textOf(find('script')))).includes('onerror=alert(1)'));
  });

  it('cannot add attributes, handlers or script URLs', async () => {
    for (const bound of [{ 'a><img': 1 }, { onclick: 'go()' }, { href: ' java\nscript:go()' }]) {
      const host = component('<a x-bind="bound"></a>', { bound });
      const { html, errors } = await visibleHtml(host);
      assert.equal(html, host);
      assert.equal(errors.length, 1);
    }
  });

  it('cannot add declarations to a style', async () => {
    const styleOf = async (color) =>
      (await visibleHtml(component('<p x-style="{ color: color }"></p>', { color }))).html;
    for (const color of ['red; top: 0', 'a("', 'a /*', 'a\\', 'url(a"b); top: 0; a: url(")', '}']) {
      assert.equal(await styleOf(color), '<p></p>', color);
    }
    for (const color of ['url(data:a/b;c,d)', "url('a;(b')", 'rgb(0 0 0 / calc(1 / 2))']) {
      assert.equal(await styleOf(color), `<p style="color: ${color};"></p>`);
    }
  });
});
