import { expect } from '@open-wc/testing';
import { h, html, svg } from 'hostless/view';
import { expectSame, show } from './harness.js';

describe('the builder', () => {
  it('builds elements in the order of its calls', () => {
    const page = show(
      ({ names }, _) => {
        _._h1({ id: 'title' }, 'Names');
        _._ul({}, (_) => {
          for (const name of names) _._li({ key: name }, name);
        });
        _._myFancyElement();
        _.$add('text');
      },
      { names: ['a'] },
    );
    page.datas.names = ['b', 'a'];
    expect(page.markup()).to.equal(
      '<h1 id="title">Names</h1><ul><li>b</li><li>a</li></ul><my-fancy-element></my-fancy-element>text',
    );
  });

  it('sets properties on HTML, and undefined clears them', () => {
    const data = {
      type: 'checkbox',
      checked: true,
      title: 'a',
      maxLength: 2,
      extra: 1,
      class: ['c'],
      'aria-label': 'l',
      list: 'x',
    };
    const cleared = Object.fromEntries(Object.keys(data).map((name) => [name, undefined]));
    const page = show(({ on }, _) => _._input(on ? data : cleared), { on: true });
    const input = page.find('input');
    expect([input.checked, input.extra]).to.deep.equal([true, 1]);
    expect(page.markup()).to.equal(
      '<input type="checkbox" title="a" maxlength="2" class="c" aria-label="l" list="x">',
    );
    page.datas.on = false;
    expect([page.markup(), input.checked, input.extra]).to.deep.equal([
      '<input>',
      false,
      undefined,
    ]);
  });

  it('sets attributes on SVG, and functions as properties', () => {
    const onclick = () => {};
    const page = show(
      ({ d }, _) =>
        _._svgSvg({ viewBox: '0 0 1 1' }, (_) => {
          _._svgLinearGradient();
          _._svgA({}, (_) => _._svgPath({ d, 'stroke-width': 2, onclick }));
        }),
      { d: 'M0 0' },
    );
    expect(page.markup()).to.equal(
      '<svg viewBox="0 0 1 1"><linearGradient></linearGradient><a><path d="M0 0" stroke-width="2"></path></a></svg>',
    );
    expect(page.findAll('*').every((element) => element instanceof SVGElement)).to.equal(true);
    expectSame(page.find('path').onclick, onclick);
    page.datas.d = undefined;
    expect(page.find('path').hasAttribute('d')).to.equal(false);
  });

  it('takes listeners, with or without options', () => {
    const heard = [];
    const page = show((_, builder) =>
      builder._button({}, 'Go', {
        click: () => heard.push('click'),
        'my-event': { listener: () => heard.push('once'), options: { once: true } },
      }),
    );
    for (const type of ['click', 'my-event', 'click', 'my-event'])
      page.find('button').dispatchEvent(new Event(type));
    expect(heard).to.deep.equal(['click', 'once', 'click']);
  });

  it('puts the next element, and only that, in a box', () => {
    const box = { current: null };
    const page = show(
      ({ on }, _) => {
        if (on) _.$ref(box) && _._p({}, (_) => _._b());
        _._hr();
      },
      { on: true },
    );
    expectSame(box.current, page.find('p'));
    page.datas.on = false;
    expectSame(box.current, null);
  });

  it('keeps an element when a call before it is skipped', () => {
    const page = show(({ error }, _) => {
      if (error) _._p({}, error);
      _._input();
    });
    const input = page.find('input');
    page.datas.error = 'Too short';
    expect(page.markup()).to.equal('<p>Too short</p><input>');
    expectSame(page.find('input'), input);
  });

  it('throws when it is used outside a view', () => {
    let kept;
    show((_, builder) => void (kept = builder));
    expect(() => kept._p()).to.throw('only while a view runs');
  });
});

describe('the three spellings', () => {
  const spellings = {
    html: (inside) => html`<div>${inside}</div>`,
    h: (inside) => h('div', null, inside),
    builder: (inside) => (_) => _._div({}, inside),
  };
  const entries = Object.entries(spellings);
  for (const [outerName, outer] of entries) {
    for (const [middleName, middle] of entries) {
      it(`nest: ${outerName} around ${middleName} around each`, () => {
        const page = show(({ text }) => entries.map(([, inner]) => outer(middle(inner(text)))), {
          text: 'a',
        });
        const elements = page.findAll('div');
        page.datas.text = 'b';
        expect(page.markup()).to.equal('<div><div><div>b</div></div></div>'.repeat(3));
        page.findAll('div').forEach((element, index) => expectSame(element, elements[index]));
      });
    }
  }

  it('nest inside SVG', () => {
    const page = show(() =>
      h('svg', svg`<g>${(_) => _._svgG({}, h('a', svg`<rect />`))}${h('a')}</g>`),
    );
    expect(page.findAll('*').map((element) => element instanceof SVGElement)).to.deep.equal(
      Array(6).fill(true),
    );
  });
});
