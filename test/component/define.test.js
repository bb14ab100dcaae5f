import { expect } from '@open-wc/testing';
import { define, nextTick, toRaw } from 'hostless/core';
import { component, expectError, expectSame, freshName, pause } from '../support/stage.js';
import { place, show, takeWarnings } from '../support/stage.js';

describe('define', () => {
  it('registers the element and returns its class', () => {
    const name = freshName();
    const Part = define(name, (_, render) => render('<p></p>'));
    expectSame(customElements.get(`x-${name}`), Part);
    const { box, html } = place();
    box.append(new Part());
    expect(html()).to.equal('<p></p>');
  });

  it('says what is allowed', () => {
    for (const name of ['', 'myCard', 'two words', '<b>', 'if', 'for', undefined, 3]) {
      expect(() => define(name, () => {})).to.throw('lowercase letters, digits and hyphens');
    }
    expect(() => define('fine')).to.throw('setup must be a function');
    expect(customElements.get('x-fine')).to.equal(undefined);
  });

  it('keeps the first definition of a name, and warns', () => {
    const name = freshName();
    const first = define(name, (_, render) => render('first'));
    expectSame(
      define(name, (_, render) => render('second')),
      first,
    );
    expect(takeWarnings()).to.deep.equal([
      `[hostless] <x-${name}> is already defined; the first definition stays`,
    ]);
    expect(place(`<x-${name}></x-${name}>`).html()).to.equal('first');
  });

  it('fills datas with strings, JSON and body, for a host in the page or in a template', () => {
    const seen = [];
    const tag = component(({ body, ...rest }) =>
      seen.push({ ...rest, list: toRaw(rest.list), body: body.map((node) => node.nodeName) }),
    );
    const markup = `<${tag} n="3" first-name="A" open class="c" datas-list='[1,{"a":null}]' datas-on="false">a<b></b></${tag}>`;
    place(markup);
    show(markup);
    const expected = {
      n: '3',
      'first-name': 'A',
      open: '',
      class: 'c',
      list: [1, { a: null }],
      on: false,
      body: ['#text', 'B'],
    };
    expect(seen).to.deep.equal([expected, expected]);
  });

  it('runs the setup once for each instance, each with its own state', () => {
    const tag = component((datas, render) => {
      datas.n = 0;
      render('<button x-on:click="n++" x-text="n"></button>');
    });
    const { find, texts } = place(`<${tag}></${tag}>`.repeat(2));
    find('button').click();
    expect(texts('button')).to.deep.equal(['1', '0']);
  });

  it('passes bound props down before the setup and after it, even x-text', async () => {
    const seen = [];
    const child = component((datas, render) => {
      seen.push(datas.text);
      render('<p x-text="{text} {user.name}"></p>');
    });
    const { datas, html } = show(`<${child} x-text="n" x-user="user"/>`, {
      n: 1,
      user: { name: 'a' },
    });
    datas.n = 2;
    datas.user.name = 'b';
    await nextTick();
    expect([seen, html()]).to.deep.equal([[1], '<p>2 b</p>']);
  });

  it('starts a waiting host once, with its children, wherever it was moved', async () => {
    const name = freshName();
    const from = place(`<x-${name}><b x-text="n"></b></x-${name}>`);
    const [to, last] = [place(), place()];
    to.box.append(from.box.firstChild);
    let setups = 0;
    define(name, async function (datas, render) {
      datas.n = ++setups;
      from.box.append(this);
      await pause();
      render(datas.body);
    });
    last.box.append(from.box.firstChild);
    await pause();
    expect([from.html(), to.html(), last.html()]).to.deep.equal(['', '', '<b>1</b>']);
  });
});

describe('render', () => {
  for (const markup of [
    '',
    'text',
    '<p></p>',
    '<i></i> and <b></b>',
    '<li></li>',
    '<tr><td></td></tr>',
    '<td></td>',
    '<option></option>',
  ]) {
    it(`replaces the host with "${markup}", and can replace that`, () => {
      const { host, box, html } = show(markup);
      box.prepend('[');
      box.append(']');
      expect(html()).to.equal(`[${markup}]`);
      host.render('<hr>');
      expect(html()).to.equal('[<hr>]');
    });
  }

  it('ends the bindings of the output that it replaces', () => {
    const { host, datas, find } = show('<p x-text="n"></p>', { n: 1 });
    const old = find('p');
    host.render('<p x-text="n"></p>');
    datas.n = 2;
    expect([old.textContent, find('p').textContent]).to.deep.equal(['1', '2']);
  });

  it('binds a node, a list or a fragment in place', () => {
    for (const pick of [
      (box) => box.firstChild,
      (box) => box.childNodes,
      (box) => [...box.children],
      (box) => box,
    ]) {
      const fragment = document.createRange().createContextualFragment('<p x-text="n"></p>');
      const paragraph = fragment.firstChild;
      const { find, datas, html } = show(pick(fragment), { n: 1 });
      datas.n = 2;
      expectSame(find('p'), paragraph);
      expect(html()).to.equal('<p>2</p>');
    }
  });

  it('can go back to the body, which is still bound', () => {
    const tag = component((datas, render) => render(datas.body));
    const { find, html } = place(`<${tag} n="1"><p x-text="n"></p></${tag}>`);
    const host = find('p').component;
    host.render('other');
    host.datas.n = 2;
    host.render(host.datas.body);
    expect(html()).to.equal('<p>2</p>');
  });

  it('reports a value that it cannot show, and keeps the output', () => {
    const { host, html, tag } = show('<p></p>');
    host.render({ html: '<b></b>' });
    expectError(`<${tag}> render`, 'expected text, a node');
    expect(html()).to.equal('<p></p>');
  });
});

describe('this', () => {
  it('is the host, with datas, render and custom', () => {
    let given;
    const { host, tag } = show('<p></p>', {}, (...parameters) => (given = parameters));
    expectSame(host.datas, given[0]);
    expectSame(host.render, given[1]);
    expect([host.localName, host.isConnected, host.custom]).to.deep.equal([tag, false, {}]);
    expect(host.custom === show('').host.custom).to.equal(false);
  });

  it('is the component of every element of its template, and of no other', () => {
    const child = component((_, render) => render('<u><s></s></u>'));
    const { host, box, findAll } = show(
      `<p><i></i><x-for var="2"><b><i></i></b></x-for><${child}/></p><x-if var="false"><q ref="hidden"></q></x-if>`,
    );
    expect(findAll('*').map((element) => element.component === host)).to.deep.equal([
      ...Array(6).fill(true),
      false,
      false,
    ]);
    expectSame(host.ref('hidden').component, host);
    expect([findAll('s')[0].component.localName, box.component]).to.deep.equal([child, undefined]);
  });

  it('lists its current root nodes', () => {
    const { host, datas } = show(
      ' <i></i> <x-if var="on"><b></b></x-if>text',
      { on: false },
      function () {
        expect(this.nodes).to.have.length(0);
      },
    );
    const names = () => host.nodes.map(({ nodeName }) => nodeName).join();
    expect(names()).to.equal('I,#text');
    datas.on = true;
    expect(names()).to.equal('I,B,#text');
  });

  it('has effects that follow one name and nothing else', () => {
    const seen = [];
    const list = [];
    const { datas } = show('', { n: 1, other: 0 }, function (datas) {
      this.effect('n', (n) => seen.push(`${n} ${datas.other}`));
    });
    for (const change of [{ other: 1 }, { n: 1 }, { n: 2 }, { n: list }, { n: list }])
      Object.assign(datas, change);
    expect(seen).to.deep.equal(['1 0', '2 1', ' 1', ' 1']);
  });

  it('keeps a list of entries with iterable', async () => {
    const { datas } = show('', { source: ['a'] }, function () {
      this.iterable('source', 'entries');
    });
    const entries = () =>
      datas.entries.map(({ key, value, parent }) => `${key}=${value}/${parent}`).join(' ');
    datas.source.push('b');
    await nextTick();
    expect(entries()).to.equal('0=a/a,b 1=b/a,b');
    const others = ['hi', 2, undefined].map((source) => ((datas.source = source), entries()));
    expect(others).to.deep.equal(['0=h/hi 1=i/hi', '0=0/2 1=1/2', '']);
  });

  it('emits a bubbling event from its place, even without roots', () => {
    for (const template of ['<p></p><p></p>', 'text', '']) {
      const { host, box } = show(template);
      const heard = [];
      for (const target of [box, host])
        target.addEventListener('saved', ({ detail }) => heard.push(detail));
      host.emit('saved', 5);
      expect(heard).to.deep.equal([5, 5]);
    }
  });
});
