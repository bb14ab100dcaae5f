import { expect } from '@open-wc/testing';
import { lazy, nextTick } from 'hostless';
import { component, expectError, freshName, pause, place } from '../support/stage.js';

describe('binding an island', () => {
  it('gives plain markup its values and its style, and can show it again', () => {
    let host;
    const tag = component(function (datas, render, style) {
      host = this;
      datas.n = 1;
      style(($) => `${$} { order: 7 }`);
      render(datas.body);
    });
    const { box, find } = place(`<${tag}>one <b x-text="n">?</b> <i x-title="n">two</i></${tag}>`);
    const bold = find('b');
    expect([box.textContent, find('i').title, find(tag)]).to.deep.equal(['one 1 two', '1', null]);
    expect(getComputedStyle(bold).order).to.equal('7');

    host.render('<hr>');
    host.datas.n = 2;
    expect(box.textContent).to.equal('');
    host.render(host.datas.body);
    expect([box.textContent, find('b') === bold, find('hr')]).to.deep.equal([
      'one 2 two',
      true,
      null,
    ]);
  });

  it('lets the host hear what a component inside emits from its setup', () => {
    const heard = [];
    const inner = component(function (_, render) {
      render('<b></b>');
      this.emit('ready', 'inner');
    });
    const outer = component(function (datas, render) {
      this.addEventListener('ready', ({ detail }) => heard.push(detail));
      render(datas.body);
    });
    place(`<${outer}><p><${inner}></${inner}></p></${outer}>`);
    expect(heard).to.deep.equal(['inner']);
  });

  it('brings along what a child that started first is showing by now', async () => {
    const name = freshName();
    lazy(name, () => new Promise(() => {}), { loading: '<i>Loading</i>', delay: 0 });
    let renderNow;
    const tag = component((datas, render) => {
      renderNow = () => render(datas.body);
    });
    const { html } = place(`<${tag}><x-${name}>markup</x-${name}><b>after</b></${tag}>`);
    await pause(20);
    renderNow();
    await nextTick();
    expect(html()).to.equal('<i>Loading</i><b>after</b>');
  });

  it('tells apart directives that have the same value, however many there are', () => {
    const tag = component((datas, render) => {
      datas.word = 'same';
      render(datas.body);
    });
    const names = Array.from({ length: 50 }, (_, index) => `data-a${index}`);
    const markup = `<p x-text="word" ${names.map((name) => `x-${name}="word"`).join(' ')}></p>`;
    const { findAll } = place(`<${tag}>${markup}</${tag}>`.repeat(2));
    const shown = findAll('p').flatMap((element) => [
      element.textContent,
      ...names.map((name) => element.getAttribute(name)),
    ]);
    expect(shown).to.deep.equal(Array(102).fill('same'));
  });

  it('judges a directive by its own element, after the same one on another', () => {
    const tag = component((datas, render) => {
      datas.word = 'same';
      render(datas.body);
    });
    const { find } = place(
      `<${tag}><p x-text="word"></p><script type="text/plain" x-text="word"></script></${tag}>`,
    );
    expect([find('p').textContent, find('script').textContent]).to.deep.equal(['same', '']);
    expectError(`<${tag}>`, '<script>');
  });
});
