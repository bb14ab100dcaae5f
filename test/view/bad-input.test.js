import { expect } from '@open-wc/testing';
import { define } from 'hostless';
import { h, html, mergeProps, svg } from 'hostless/view';
import { component, show, takeErrors } from './harness.js';

describe('an invalid type or child', () => {
  const cycle = { name: 'a' };
  cycle.self = cycle;
  const cases = [
    ['an undefined type', () => h(undefined), 'not undefined'],
    ['an object as type', () => h({ name: 'card' }), 'not {"name":"card"}'],
    ['markup as type', () => h('<b>'), '"<b>" is not the name of an element'],
    ['an object', () => ({ id: 1 }), '{"id":1} cannot be shown'],
    ['a cyclic object', () => cycle, 'an object with name, self'],
    ['an object without a prototype', () => Object.create(null), '{} cannot be shown'],
    ['a promise', () => Promise.resolve(), 'an instance of Promise'],
    ['a symbol', () => Symbol('mark'), 'Symbol(mark)'],
    ['a component without h()', () => component(() => {}), 'cannot be shown'],
    ['JSON shaped like a description', () => ({ type: 'b', props: {} }), 'cannot be shown'],
    [
      'JSON shaped like a template',
      () => ({ _$litType$: 1, strings: ['<b>'], values: [] }),
      'cannot be shown',
    ],
    ['a function component that throws', () => h(() => JSON.parse('{')), 'JSON'],
  ];
  for (const [name, make, expected] of cases) {
    it(`is reported, and costs only its own place: ${name}`, () => {
      const page = show((_, builder) => {
        builder._p({}, ['a', make(), 'b']);
        return [h('p', ['a', make(), 'b']), html`<p>a${make()}b</p>`];
      });
      const errors = takeErrors();
      expect(page.markup()).to.equal('<p>ab</p>'.repeat(3));
      expect(errors).to.have.length(3);
      for (const error of errors) expect(error).to.include(`<${page.tag}>`).and.include(expected);
    });
  }

  it('does not include an object that knows how to be text', () => {
    expect(show(() => h('p', new URL('https://example.com/'))).markup()).to.equal(
      '<p>https://example.com/</p>',
    );
  });
});

describe('bound data never becomes code', () => {
  const code = 'window.ran = true';
  const url = ` Java\tScript:${code}`;
  define('passing', (_, render) => render('<a></a>'), { props: {} });
  const cases = {
    'h() href': () => h('a', { href: url }),
    'h() attr:href': () => h('a', { 'attr:href': url }),
    'h() prop:href': () => h('a', { 'prop:href': url }),
    'h() formAction': () => h('button', { formAction: url }),
    'h() onclick': () => h('a', { onclick: code }),
    'h() onClick': () => h('a', { onClick: code }),
    'h() innerHTML': () => h('a', { innerHTML: `<b>${code}</b>` }),
    'h() srcdoc': () => h('iframe', { srcdoc: code }),
    'h() script': () => h('SCRIPT', code),
    'h() SVG script': () => h('svg', h('script', code)),
    'h() prop:__proto__': () => h('a', { 'prop:__proto__': {} }),
    'h() handler for a component': () => h('x-passing', { 'attr:onclick': code }),
    'builder href': () => (_) => _._a({ href: url }),
    'builder SVG href': () => (_) => _._svgA({ href: url }),
    'builder innerHTML': () => (_) => _._a({ innerHTML: code }),
    'html href': () => html`<a href=${url}></a>`,
    'html href from a list': () => html`<a href=${[url]}></a>`,
    'html .href': () => html`<a .href=${url}></a>`,
    'html onclick': () => html`<a onclick=${code}></a>`,
    'html @click': () => html`<a @click=${code}></a>`,
    'html .innerHTML': () => html`<a .innerHTML=${code}></a>`,
    'html srcdoc': () => html`<iframe srcdoc=${code}></iframe>`,
    'html script': () => html`<script>${code}</script>`,
    'html href in parts': () => html`<a href="${'java'}script:${code}"></a>`,
    'html handler for a component': () => html`<x-passing onclick=${code}></x-passing>`,
    'svg xlink:href': () => svg`<a xlink:href=${url}></a>`,
  };
  for (const [name, draw] of Object.entries(cases)) {
    it(name, () => {
      const page = show(() => [draw(), h('hr')]);
      expect(takeErrors()[0]).to.match(/^\[hostless\] <x-[\w-]+> /);
      expect(page.markup()).to.include('<hr>').and.not.include('ran');
      expect(window.ran).to.equal(undefined);
    });
  }

  it('drops the last safe URL, and takes the next', () => {
    const page = show(({ href }) => [h('a', { href }), html`<a href=${href}></a>`], { href: '/a' });
    page.datas.href = url;
    expect([page.markup(), takeErrors().length]).to.deep.equal(['<a></a><a></a>', 2]);
    page.datas.href = '/b';
    expect(page.markup()).to.equal('<a href="/b"></a>'.repeat(2));
  });

  it('keeps __proto__ from JSON out of merged props', () => {
    expect(mergeProps(JSON.parse('{"__proto__":{"hidden":true}}')).hidden).to.equal(undefined);
  });

  it('reports the errors of listeners under the name of the component', () => {
    const fail = () => JSON.parse('{');
    const page = show(() => [h('a', { onClick: fail }), html`<a @click=${fail}></a>`]);
    page.findAll('a').forEach((link) => link.click());
    const [first, second] = takeErrors();
    expect(first).to.include(`<${page.tag}> onClick:`);
    expect(second).to.include(`<${page.tag}> @click:`);
  });
});
