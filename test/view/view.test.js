import { expect } from '@open-wc/testing';
import { batch, effect, nextTick, onError, signal, unmount } from 'hostless';
import { h, html, view } from 'hostless/view';
import { component, expectSame, logLifecycle, show, start, takeErrors } from './harness.js';

const frame = () => new Promise((resolve) => setTimeout(resolve));

describe('view', () => {
  it('replaces the host with zero, one or many roots', () => {
    const page = show(({ count }) => Array.from({ length: count }, (_, index) => h('p', index)), {
      count: 0,
    });
    expect(page.markup()).to.equal('');
    page.datas.count = 1;
    expect(page.markup()).to.equal('<p>0</p>');
    page.datas.count = 3;
    expect(page.host.nodes.map((node) => node.outerHTML)).to.deep.equal([
      '<p>0</p>',
      '<p>1</p>',
      '<p>2</p>',
    ]);
    expect(page.host.isConnected).to.equal(false);
  });

  it('runs again only for what it read, and once for a batch', async () => {
    let runs = 0;
    const page = show((datas) => (runs++, `${datas.a} ${datas.list.join('')}`), { a: 1, list: [] });
    page.datas.other = 1;
    expect(runs).to.equal(1);
    batch(() => [2, 3].forEach((a) => (page.datas.a = a)));
    page.datas.list.push('x');
    page.datas.list.push('y');
    await nextTick();
    expect([runs, page.markup()]).to.deep.equal([3, '3 xy']);
  });

  it('runs again on update(), and tells components that objects may have changed', () => {
    const model = new (class {
      count = 0;
    })();
    const Inner = component((_, render) => render('<b x-text="model.count"></b>'));
    const output = view(() => [h('i', model.count), h(Inner, { model })]);
    const page = start(component((_, render) => render(output)));
    model.count++;
    output.update();
    expect(page.markup()).to.equal('<i>1</i><b>1</b>');
  });

  it('is in the page, with its components, when render returns', () => {
    const Inner = component((_, render) => render('<b>inner</b>'));
    let seen;
    start(
      component(function (_, render) {
        render(view(() => h('p', { ref: 'text' }, h(Inner))));
        seen = [this.ref('text').isConnected, this.ref('text').textContent];
      }),
    );
    expect(seen).to.deep.equal([true, 'inner']);
  });

  it('puts style-ref on every root, also those that come later or from a component', () => {
    const Inner = component((_, render) => render('<u x-if="on"></u><s x-else></s>'));
    const page = start(
      component((datas, render, style) => {
        style(($) => `${$} { color: rgb(1, 2, 3) }`);
        render(view(() => [datas.more && html`<p><b></b></p>`, h(Inner, { ref: 'inner' })]));
      }),
    );
    const styled = () => page.findAll('[style-ref]').map((element) => element.localName);
    expect(styled()).to.deep.equal(['s']);
    page.datas.more = true;
    page.host.ref('inner').datas.on = true;
    expect(styled()).to.deep.equal(['p', 'u']);
    expect(getComputedStyle(page.find('p')).color).to.equal('rgb(1, 2, 3)');
    expectSame(page.find('b').component, page.host);
  });

  it('takes the attributes and listeners that a template gives its tag', () => {
    const Inner = component(
      (datas, render) =>
        render(view(() => (datas.link ? h('a') : html`<b class="own ${datas.tone}"></b>`))),
      { props: { link: Boolean, tone: String } },
    );
    const page = start(
      component((_, render) =>
        render(`<${Inner.tag} class="given" x-tone="tone" x-link="link" x-on:click="clicks++" />`),
      ),
      { link: false, clicks: 0, tone: 'warm' },
    );
    page.datas.tone = 'cold';
    expect([...page.find('b').classList].sort()).to.deep.equal(['cold', 'given', 'own']);
    page.datas.link = true;
    page.find('a.given').click();
    expect(page.datas.clicks).to.equal(1);
  });

  it('is a value for x-append, and stops when another takes its place', () => {
    const count = signal(0);
    let runs = 0;
    const cell = view(() => (runs++, h('b', count.value)));
    const page = start(
      component((_, render) => render('<p x-append="cell">n=</p>')),
      { cell },
    );
    count.value++;
    expect(page.markup()).to.equal('<p>n=<b>1</b></p>');
    page.datas.cell = view(() => 'none');
    count.value++;
    expect([runs, page.markup()]).to.deep.equal([2, '<p>n=none</p>']);
  });

  it('nests, and the inner view runs by itself', () => {
    const count = signal(0);
    const inner = view(() => h('b', count.value));
    let runs = 0;
    const page = show((datas) => (runs++, html`<p>${datas.on ? inner : 'off'}</p>${inner}`), {
      on: true,
    });
    count.value++;
    expect([runs, page.markup()]).to.deep.equal([1, '<p><b>1</b></p><b>1</b>']);
    page.datas.on = false;
    count.value++;
    expect(page.markup()).to.equal('<p>off</p><b>2</b>');
  });

  it('moves whole as a row of a template', () => {
    const Row = component((datas, render) => render(view(() => [datas.name, h('hr')])));
    const page = start(
      component((_, render) =>
        render(`<${Row.tag} x-for="name in names" x-key="name" x-name="name" />`),
      ),
      { names: ['a', 'b', 'c'] },
    );
    page.datas.names = ['c', 'a'];
    expect(page.markup()).to.equal('c<hr>a<hr>');
  });

  it('pauses inside a hidden <x-if>, and catches up', () => {
    const count = signal(0);
    let runs = 0;
    const Inner = component((_, render) => render(view(() => (runs++, h('b', count.value)))));
    const page = start(
      component((_, render) => render(`<x-if var="on"><${Inner.tag} /></x-if>`)),
      { on: true },
    );
    const element = page.find('b');
    page.datas.on = false;
    count.value = 5;
    expect(runs).to.equal(1);
    page.datas.on = true;
    expect(page.markup()).to.equal('<b>5</b>');
    expectSame(page.find('b'), element);
  });

  it('ends with its component, and ends the effects of each run', () => {
    const count = signal(0);
    const log = [];
    const page = show(() => {
      const run = count.value;
      effect(() => () => log.push(`end ${run}`));
      return run;
    });
    count.value++;
    unmount(page.host);
    count.value++;
    expect(log).to.deep.equal(['end 0', 'end 1']);
    expect(page.box.childNodes.length).to.equal(0);
  });

  it('follows its root when other code moves, removes and restores it', async () => {
    const log = [];
    const page = start(
      component((datas, render) => {
        logLifecycle(log, 'view');
        render(view(() => h(datas.tag, 'text')));
      }),
      { tag: 'p' },
    );
    const aside = page.box.appendChild(document.createElement('aside'));
    aside.append(page.find('p'));
    page.datas.tag = 'b';
    await frame();
    expect(page.markup()).to.equal('<aside><b>text</b></aside>');
    const root = page.find('b');
    root.remove();
    await frame();
    page.box.prepend(root);
    await frame();
    page.datas.tag = 'i';
    expect(page.markup()).to.equal('<i>text</i><aside></aside>');
    expect(log).to.deep.equal(['mount view', 'unmount view', 'mount view']);
  });

  it('gives way to a second render', () => {
    const page = show(() => ['a', h('b')]);
    page.host.render('<p></p>');
    expect(page.box.innerHTML).to.equal('<p></p>');
  });

  it('keeps its last output when its function throws, and recovers', () => {
    const heard = [];
    const page = start(
      component((datas, render) => {
        onError((error) => heard.push(error.message));
        render(view(() => datas.user.name));
      }),
      { user: { name: 'Ada' } },
    );
    page.datas.user = null;
    expect(page.markup()).to.equal('Ada');
    expect(heard).to.have.length(1);
    expect(heard[0]).to.include(`<${page.tag}> view:`);
    page.datas.user = { name: 'Lin' };
    expect(page.markup()).to.equal('Lin');
  });

  it('shows updates after a translator has replaced its text', () => {
    const page = show((datas) => [h('p', datas.text), html`<p>${datas.text}</p>`], { text: 'one' });
    for (const paragraph of page.findAll('p')) {
      paragraph.lastChild.replaceWith(
        Object.assign(document.createElement('font'), { textContent: 'un' }),
      );
    }
    page.datas.text = 'two';
    expect(page.markup()).to.equal('<p>two</p><p>two</p>');
  });

  it('refuses anything but a function', () => {
    start(component((_, render) => render(view('<p></p>'))));
    expect(takeErrors()[0]).to.include('view() takes a function, not "<p></p>"');
  });
});
