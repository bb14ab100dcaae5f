import { expect } from '@open-wc/testing';
import { define } from 'hostless';
import { h, html, nothing, repeat, svg, view } from 'hostless/view';
import { html as litHtml } from 'lit-html';
import { cache } from 'lit-html/directives/cache.js';
import { classMap } from 'lit-html/directives/class-map.js';
import { guard } from 'lit-html/directives/guard.js';
import { keyed } from 'lit-html/directives/keyed.js';
import { live } from 'lit-html/directives/live.js';
import { createRef, ref } from 'lit-html/directives/ref.js';
import { repeat as litRepeat } from 'lit-html/directives/repeat.js';
import { styleMap } from 'lit-html/directives/style-map.js';
import { until } from 'lit-html/directives/until.js';
import { component, expectSame, logLifecycle, show, start, takeErrors } from './harness.js';

// The script-tag build has its own minified copy of lit-html, which pages do not add to.
const withLit = __DEV__ ? describe : describe.skip;

define('echo', (_, render) => render(`<i x-text="text"></i>`));
define('frame', (_, render) =>
  render(`<div><h1><slot name="title">None</slot></h1><slot>Empty</slot></div>`),
);

describe('html and svg', () => {
  it("keep lit-html's bindings", () => {
    const heard = [];
    const page = show(
      ({
        text,
        on,
      }) => html`<input title="a ${text} &amp; ${1}" id=${on ? text : nothing} .value=${text} ?disabled=${!on}
        @click=${function () {
          heard.push(this);
        }} />${on}${null}`,
      { text: 'x', on: true },
    );
    expect(page.markup()).to.equal('<input title="a x &amp; 1" id="x">true');
    page.find('input').click();
    expectSame(heard[0], page.host);
    Object.assign(page.datas, { text: 'y', on: false });
    expect(page.markup()).to.equal('<input title="a y &amp; 1" disabled="">false');
    expect(page.find('input').value).to.equal('y');
  });

  it('take class and style as templates do', () => {
    const page = show(
      ({ on }) =>
        html`<p class="a ${{ on }}" style="top: ${on ? 1 : 2}px"></p><b class=${['c']} style=${{ fontSize: '3px' }}></b><i style="font-family: &quot;a b&quot;"></i>`,
      { on: true },
    );
    expect(page.find('p').className).to.equal('a on');
    page.datas.on = false;
    expect([
      page.find('p').className,
      page.find('p').style.top,
      page.find('.c').style.fontSize,
    ]).to.deep.equal(['a', '2px', '3px']);
    expect(page.find('i').style.fontFamily).to.include('a b');
  });

  it('give elements to refs', () => {
    const box = {};
    const page = show(({ on }) => on && html`<p ref="text"><b ref=${box}></b></p>`, { on: true });
    expectSame(page.host.ref('text'), page.find('p'));
    expectSame(box.current, page.find('b'));
    expect(page.markup()).to.equal('<p><b></b></p>');
    page.datas.on = false;
    expect([box.current, page.host.refs('text').length]).to.deep.equal([null, 0]);
  });

  it('leave comments, raw text and quoted brackets alone', () => {
    const page = show(
      () =>
        html`<!-- <x-echo> ${1} --><textarea><x-echo></textarea><p title="<x-echo> ${2}">1 < ${3}</p>`,
    );
    expect([
      page.find('textarea').value,
      page.find('p').title,
      page.find('p').textContent,
    ]).to.deep.equal(['<x-echo>', '<x-echo> 2', '1 < 3']);
  });

  it('hold component tags in tables, selects and SVG, and let them close themselves', () => {
    define('line', (_, render) => render('<tr><slot></slot></tr>'));
    define('choice', (_, render) => render('<option x-text="text"></option>'));
    define('group', (_, render) => render('<g><slot></slot></g>'));
    const page = show(
      () =>
        html`<table><tbody><x-line><td>${1}</td></x-line></tbody></table><select><x-choice text=${'a'}/><x-choice text="b &lt; c" /></select><svg>${svg`<x-group><a></a></x-group>`}</svg>`,
    );
    expect(page.markup()).to.equal(
      '<table><tbody><tr><td>1</td></tr></tbody></table><select><option>a</option><option>b &lt; c</option></select><svg><g><a></a></g></svg>',
    );
    expect(page.find('a') instanceof SVGElement).to.equal(true);
  });

  it('give components attributes, converted, and properties as they are', () => {
    let seen;
    define('typed', (datas) => void (seen = datas), {
      props: {
        maxCount: Number,
        size: Number,
        label: String,
        open: Boolean,
        wide: Boolean,
        item: Object,
      },
    });
    const page = show(
      ({ size, open }) =>
        html`<x-typed max-count="3" size=${size} label="n ${size}" ?open=${open} wide .item=${{ size }} datas-json='{"a":1}'></x-typed>`,
      { size: '4', open: 1 },
    );
    const read = () => [
      seen.maxCount,
      seen.size,
      seen.label,
      seen.open,
      seen.wide,
      seen.item.size,
      seen.json.a,
    ];
    expect(read()).to.deep.equal([3, 4, 'n 4', true, true, '4', 1]);
    Object.assign(page.datas, { size: 5, open: 0 });
    expect(read()).to.deep.equal([3, 5, 'n 5', false, true, 5, 1]);
  });

  it("sort a component's children into slots", () => {
    const page = show(
      ({ text }) =>
        html`<x-frame>a<b slot="title">${text}<br></b><p><u slot="kept"></u></p><template slot="title">!</template><x-frame><x-echo slot="title" text=${text} /></x-frame></x-frame>`,
      { text: 'x' },
    );
    page.datas.text = 'y';
    expect(page.markup()).to.equal(
      '<div><h1><b>y<br></b>!</h1>a<p><u slot="kept"></u></p><div><h1><i>y</i></h1>Empty</div></div>',
    );
  });

  it('key rows with repeat', () => {
    const page = show(
      ({ names }) =>
        repeat(
          names,
          (name) => name,
          (name, index) => html`<b>${index}</b><x-echo text=${name}></x-echo>`,
        ),
      { names: ['a', 'b'] },
    );
    const first = page.find('i');
    page.datas.names = ['b', 'a'];
    expect(page.markup()).to.equal('<b>0</b><i>b</i><b>1</b><i>a</i>');
    expectSame(page.findAll('i')[1], first);
  });

  it('explain what they cannot do', () => {
    show(() => html`<${'b'}></b>`);
    show(() => html(['<b>text</b>']));
    show(() => html`<x-if var="a"></x-if>`);
    const [tag, call, condition] = takeErrors();
    expect(tag).to.include('cannot take a tag name from a value');
    expect(call).to.include('without parentheses');
    expect(condition).to.include('<x-if> is for templates');
  });
});

withLit("lit-html's own templates and directives", () => {
  it('hold components and are checked like the others', () => {
    const page = show(
      () => litHtml`<a href=${'javascript:1'}><x-echo text="a"></x-echo>${h('b')}</a>`,
    );
    expect(page.markup()).to.equal('<a><i>a</i><b></b></a>');
    expect(takeErrors()).to.have.length(1);
  });

  it('work in attributes', () => {
    const box = createRef();
    const page = show(
      ({ on }) =>
        html`<input class="a ${classMap({ on })}" style=${styleMap({ top: '1px' })} .value=${live('v')} ${ref(box)} />`,
    );
    const input = box.value;
    input.value = 'typed';
    page.datas.on = true;
    expect([input.className, input.style.top, input.value]).to.deep.equal(['a on', '1px', 'v']);
    page.host.render('');
    expectSame(box.value, undefined);
  });

  it('end the components that they drop, and keep those that they skip', () => {
    const log = [];
    const Row = component((datas, render) => {
      logLifecycle(log, datas.name);
      render('<b x-text="name"></b>');
    });
    const page = show(
      ({ names, key }) => [
        litRepeat(names, String, (name) => h(Row, { name })),
        guard([], () => h(Row, { name: 'guarded' })),
        keyed(key, h(Row, { name: `key ${key}` })),
      ],
      { names: ['a', 'b'], key: 1 },
    );
    log.length = 0;
    page.datas.names = ['b'];
    page.datas.key = 2;
    expect(log).to.deep.equal(['unmount a', 'unmount key 1', 'mount key 2']);
    expect(page.markup()).to.equal('<b>b</b><b>guarded</b><b>key 2</b>');
  });

  it('bring components back from a cache', () => {
    const page = show(({ on }) => cache(on ? html`<p><x-echo text="a"></x-echo></p>` : html`off`), {
      on: true,
    });
    page.datas.on = false;
    page.datas.on = true;
    expect(page.markup()).to.equal('<p><i>a</i></p>');
  });

  it('give style-ref to a root that arrives by itself', async () => {
    const later = Promise.resolve(html`<p><x-echo text="a"></x-echo></p>`);
    const page = start(
      component((_, render, style) => {
        style(($) => `${$} { color: red }`);
        render(view(() => until(later, html`<b></b>`)));
      }),
    );
    await new Promise((resolve) => setTimeout(resolve));
    expect(page.markup()).to.match(/^<p style-ref="x\d+"><i>a<\/i><\/p>$/);
  });
});
