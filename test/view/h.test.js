import { expect } from '@open-wc/testing';
import { nextTick, signal } from 'hostless';
import { cloneVNode, h, html, isVNode, mergeProps } from 'hostless/view';
import { resolveComponent } from 'hostless/view';
import { component, countComments, expectSame, show, takeWarnings } from './harness.js';

const SVG = 'http://www.w3.org/2000/svg';

customElements.define(
  'test-gauge',
  class extends HTMLElement {
    level = 0;
    points = [];
  },
);

describe('h()', () => {
  it('takes children with or without props, nested, and skips null and booleans', () => {
    const page = show(() => [
      h('p', 'a'),
      h('p', 0),
      h('p', h('b')),
      h('p', null, 'a', 1, [['b', null], true, false, undefined]),
      h('p', { id: 'x' }, new Set(['<b>', '{a}'])),
    ]);
    expect(page.markup()).to.equal(
      '<p>a</p><p>0</p><p><b></b></p><p>a1b</p><p id="x">&lt;b&gt;{a}</p>',
    );
  });

  it('makes immutable descriptions that can be used twice', () => {
    const props = { title: 'a' };
    const children = ['x'];
    const vnode = h('b', props, children);
    props.title = 'changed';
    children.push('y');
    expect([vnode, vnode.props, vnode.children].every(Object.isFrozen)).to.equal(true);
    expect([vnode, { ...vnode }, html``, null].map(isVNode)).to.deep.equal([
      true,
      false,
      false,
      false,
    ]);
    expect(show(({ kept }) => [vnode, kept], { kept: vnode }).markup()).to.equal(
      '<b title="a">x</b>'.repeat(2),
    );
  });

  it('keeps an element until its type or key changes', () => {
    const page = show(({ level, key, text }) => h(`h${level}`, { key }, text), {
      level: 1,
      key: 1,
    });
    const first = page.find('h1');
    page.datas.text = 'Title';
    expectSame(page.find('h1'), first);
    page.datas.key = 2;
    expect(first.isConnected).to.equal(false);
    page.datas.level = 2;
    expect(page.markup()).to.equal('<h2>Title</h2>');
  });

  it('changes between every kind of child', () => {
    const kinds = [
      ['text', 'text'],
      [h('b'), '<b></b>'],
      [['a', h('i')], 'a<i></i>'],
      [html`<u></u>`, '<u></u>'],
      [null, ''],
      [document.createElement('hr'), '<hr>'],
      [h(() => h('s')), '<s></s>'],
      [h(component((_, render) => render('<q></q>c'))), '<q></q>c'],
      [(_) => _._em(), '<em></em>'],
    ];
    const page = show(
      ({ index }) => [
        h('p', null, kinds[index][0]),
        kinds[index][0]?.nodeType ? '' : kinds[index][0],
      ],
      { index: 0 },
    );
    for (const from of kinds.keys()) {
      for (const [to, [value, markup]] of kinds.entries()) {
        page.datas.index = from;
        page.datas.index = to;
        expect(page.markup(), `${from} to ${to}`).to.equal(
          `<p>${markup}</p>${value?.nodeType ? '' : markup}`,
        );
      }
    }
  });

  describe('props', () => {
    it('pick property or attribute, and go away again', () => {
      const props = {
        id: 'a',
        'aria-hidden': false,
        disabled: false,
        value: 'v',
        maxLength: 3,
        className: 'c',
      };
      const page = show(({ on }) => h('input', on ? props : null), { on: true });
      const input = page.find('input');
      expect([
        input.id,
        input.ariaHidden,
        input.disabled,
        input.value,
        input.maxLength,
        input.className,
      ]).to.deep.equal(['a', 'false', false, 'v', 3, 'c']);
      page.datas.on = false;
      expect([page.markup(), input.value]).to.deep.equal(['<input>', '']);
    });

    it('can be forced with attr: and prop:', () => {
      const page = show(() =>
        h('test-gauge', { 'attr:level': 2, 'prop:extra': 3, 'attr:key': 'k' }),
      );
      const gauge = page.find('test-gauge');
      expect([gauge.level, gauge.extra]).to.deep.equal([0, 3]);
      expect(page.markup()).to.equal('<test-gauge level="2" key="k"></test-gauge>');
    });

    it("use a custom element's own properties", () => {
      const points = [1];
      const page = show(() => h('test-gauge', { level: 2, points, label: 'a' }));
      expect(page.find('test-gauge').level).to.equal(2);
      expectSame(page.find('test-gauge').points, points);
      expect(page.markup()).to.equal('<test-gauge label="a"></test-gauge>');
    });

    it('merge class and style with those of other scripts, and follow changes inside', async () => {
      const page = show(({ flags, style }) => h('p', { class: ['a', flags], style }), {
        flags: { b: true },
        style: { fontSize: '2px', '--x': 1 },
      });
      const element = page.find('p');
      element.classList.add('theirs');
      element.style.top = '1px';
      page.datas.flags.b = false;
      delete page.datas.style.fontSize;
      await nextTick();
      expect([element.className, [...element.style].sort()]).to.deep.equal([
        'a theirs',
        ['--x', 'top'],
      ]);
    });

    it('set value after the limits and options that it depends on', () => {
      const Option = component((_, render) => render('<option x-text="name"></option>'));
      const page = show(
        ({ names }) => [
          h('input', { value: 150, type: 'range', max: 200 }),
          h(
            'select',
            { value: 'b' },
            names.map((name) => h(Option, { name })),
          ),
        ],
        { names: [] },
      );
      page.datas.names = ['a', 'b'];
      expect([page.find('input').value, page.find('select').value]).to.deep.equal(['150', 'b']);
    });

    it('leave what was typed alone while the value is the same', () => {
      const page = show(({ title }) => h('input', { value: 'start', title }));
      page.find('input').value = 'typed';
      page.datas.title = 'other';
      expect(page.find('input').value).to.equal('typed');
    });
  });

  describe('listeners', () => {
    it('call the latest function once, apply its changes together, and go away', () => {
      let runs = 0;
      const page = show(
        (datas) => {
          const { count } = datas;
          const onClick = () => Object.assign(datas, { count: count + 1, other: count });
          runs++;
          return h('button', { title: datas.other, ...(count < 2 && { onClick }) }, count);
        },
        { count: 0 },
      );
      for (let click = 0; click < 3; click++) page.find('button').click();
      expect([page.datas.count, runs]).to.deep.equal([2, 3]);
    });

    it('read names in every spelling, and on: exactly', () => {
      const heard = [];
      const hear = (event) => heard.push(event.type);
      const page = show(() =>
        h('p', { onKeyDown: hear, onMyEvent: hear, 'on:Exact': hear, onGotPointerCapture: hear }),
      );
      const types = ['keydown', 'myEvent', 'my-event', 'Exact', 'gotpointercapture'];
      for (const type of [...types, 'exact']) page.find('p').dispatchEvent(new Event(type));
      expect(heard).to.deep.equal(types);
    });

    it('take options, and once stays once across runs', () => {
      const heard = [];
      const page = show(
        ({ run }) =>
          h(
            'p',
            {
              onClickOnce: () => heard.push(`once ${run}`),
              onClick: { listener: () => heard.push('capture'), options: { capture: true } },
            },
            h('b', { onClick: () => heard.push('target') }),
          ),
        { run: 1 },
      );
      page.find('b').click();
      page.datas.run++;
      page.find('b').click();
      expect(heard).to.deep.equal(['capture', 'target', 'once 1', 'capture', 'target']);
    });
  });

  it('gives elements to every kind of ref, and takes them back', () => {
    const [box, cell, calls] = [{}, signal(), []];
    const page = show(
      ({ on, title }) =>
        on && [
          h('a', { ref: box, title }),
          h('b', { ref: cell }),
          h('i', { ref: (element) => calls.push(element?.isConnected ?? null) }),
          h('u', { ref: 'name' }),
        ],
      { on: true },
    );
    const found = () =>
      [box.current, cell.value, page.host.ref('name')].map((element) => element?.localName);
    expect(found()).to.deep.equal(['a', 'b', 'u']);
    page.datas.title = 'again';
    page.datas.on = false;
    expect(found()).to.deep.equal([undefined, undefined, undefined]);
    expect(calls).to.deep.equal([true, true, null]);
  });

  describe('keys', () => {
    const list = ({ keys }) =>
      h('ul', [h('li', 'head'), ...keys.map((key) => h('li', { key }, h('input', { name: key })))]);
    const names = (page) => page.findAll('input').map((input) => input.name);

    it('keep rows and their nodes through any change of order', () => {
      const page = show(list, { keys: [] });
      const head = page.find('li');
      const markers = countComments(page.box);
      let seed = 7;
      const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
      for (let round = 0; round < 100; round++) {
        const before = new Map(page.findAll('input').map((input) => [input.name, input]));
        const keys = [...'abcdefgh']
          .map((key) => [random(), key])
          .filter(() => random() < 0.7)
          .sort()
          .map(([, key]) => key);
        page.datas.keys = keys;
        expect(names(page)).to.deep.equal(keys);
        for (const input of page.findAll('input'))
          expectSame(before.get(input.name) ?? input, input);
      }
      page.datas.keys = [];
      expectSame(page.find('li'), head);
      expect(countComments(page.box)).to.equal(markers);
    });

    it('keep the focus and caret of a row that moves', () => {
      const page = show(list, { keys: ['a', 'b', 'c'] });
      const input = page.find('input');
      input.value = 'text';
      input.focus();
      input.setSelectionRange(2, 2);
      page.datas.keys = ['b', 'c', 'a'];
      expectSame(document.activeElement, input);
      expect(input.selectionStart).to.equal(2);
    });

    it('that repeat still show every row, with one warning', () => {
      const page = show(list, { keys: ['a', 'a', 'b'] });
      page.datas.keys = ['b', 'a', 'a', 'a'];
      expect(names(page)).to.deep.equal(['b', 'a', 'a', 'a']);
      expect(takeWarnings()).to.deep.equal([
        `[hostless] <${page.tag}> view: the key "a" is used twice in one list`,
      ]);
    });
  });

  it('chooses namespaces by tag and by parent', () => {
    const Shape = component((_, render) => render('<rect></rect>'));
    const page = show(() => [
      h('svg', { viewBox: '0 0 9 9' }, [
        h('a', { 'xlink:href': '#a' }, h('title', 'x')),
        h(Shape),
        h('foreignObject', h('a', { id: 'html' })),
      ]),
      html`<svg>${h('a', { id: 'inner' })}</svg>`,
      h('circle'),
      h('svg:a', { id: 'forced' }),
      h('math', h('mi', 'x')),
    ]);
    for (const selector of ['svg', 'a', 'title', 'rect', 'circle', '#inner', '#forced']) {
      expect(page.find(selector).namespaceURI, selector).to.equal(SVG);
    }
    expect(page.find('#html') instanceof HTMLAnchorElement).to.equal(true);
    expect(page.find('mi').namespaceURI).to.include('MathML');
    expect([page.find('svg').viewBox.baseVal.width, page.find('a').href.baseVal]).to.deep.equal([
      9,
      '#a',
    ]);
  });

  describe('function components', () => {
    it('get props and slots, and follow what they read', () => {
      const mark = signal('!');
      const Card = ({ title, ...others }, { slots }) =>
        h('div', others, [slots.head?.({ title }) ?? title, slots.default(), mark.value]);
      const page = show(() => [
        h(Card, { title: 'a', key: 1, id: 'x' }, 'body'),
        h(Card, { title: 'b' }, { head: ({ title }) => h('b', title), default: () => ['c', 'd'] }),
      ]);
      mark.value = '?';
      expect(page.markup()).to.equal('<div id="x">abody?</div><div><b>b</b>cd?</div>');
    });

    it('start afresh with another function or key, and pass a ref to their root', () => {
      const [One, Other, box] = [() => h('input'), () => h('input'), {}];
      const page = show(({ other, key, title }) =>
        h(other ? Other : One, { key, title, ref: box }),
      );
      const seen = new Set([box.current]);
      for (const change of [{ title: 'a' }, { other: true }, { key: 1 }]) {
        Object.assign(page.datas, change);
        expectSame(box.current, page.find('input'));
        seen.add(box.current);
      }
      expect(seen.size).to.equal(3);
    });
  });
});

describe('mergeProps and cloneVNode', () => {
  it('join class, style and listeners, and leave their arguments alone', () => {
    const [one, other] = [() => {}, () => {}];
    const first = Object.freeze({
      id: 'a',
      class: 'a',
      style: 'color: red; top: 0',
      onClick: Object.freeze([one]),
    });
    const second = Object.freeze({
      id: 'b',
      class: { b: true, c: false },
      style: Object.freeze({ color: 'blue' }),
      onClick: other,
    });
    expect(mergeProps(first, null, second, { onClick: one }, { onClick: undefined })).to.deep.equal(
      {
        id: 'b',
        class: 'a b',
        style: { color: 'blue', top: '0' },
        onClick: [one, other],
      },
    );
  });

  it('make a copy that has both sets of props', () => {
    const heard = [];
    const original = h('b', { class: 'a', onClick: () => heard.push(1) }, 'x');
    const copy = cloneVNode(original, { class: 'b', key: 'k', onClick: () => heard.push(2) });
    const page = show(() => [copy, original]);
    page.find('b').click();
    expect([heard, copy.key]).to.deep.equal([[1, 2], 'k']);
    expect(page.markup()).to.equal('<b class="a b">x</b><b class="a">x</b>');
    expect(() => cloneVNode('b')).to.throw('cloneVNode() takes what h() returns, not "b"');
  });
});

describe('resolveComponent', () => {
  it('finds a component with or without its prefix', () => {
    const Card = component(() => {});
    expectSame(resolveComponent(Card.tag), Card);
    expectSame(resolveComponent(Card.tag.slice(2)), Card);
  });

  it('warns of an unknown name, and gives it back', () => {
    const page = show(() => h(resolveComponent('aside')));
    expect(page.markup()).to.equal('<aside></aside>');
    expect(takeWarnings()[0]).to.include(`<${page.tag}> resolveComponent("aside")`);
  });
});
