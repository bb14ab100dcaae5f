import { expect } from '@open-wc/testing';
import { batch, nextTick, onMount, reactive } from 'hostless/core';
import { component, show } from '../support/stage.js';

/** Shows an expression, and logs each value that its binding computes. */
function logged(expression, values, more = '') {
  const log = [];
  const note = (value) => (log.push(value), value);
  return { log, ...show(`<p x-text="note(${expression})"></p>${more}`, { ...values, note }) };
}

describe('timing', () => {
  it('applies an assignment to datas before the statement ends', () => {
    const { datas, texts } = logged('n', {});
    datas.n = 1;
    expect(texts('p')).to.deep.equal(['1']);
    delete datas.n;
    expect(texts('p')).to.deep.equal(['']);
  });

  it('does so during a setup too, nested or not, and in onMount', () => {
    const seen = [];
    const child = component(function (datas, render) {
      const change = () => {
        datas.n++;
        seen.push(this.nodes[0].textContent);
      };
      datas.n = 0;
      render('<p x-text="n"></p>');
      change();
      onMount(change);
    });
    show(`<div><${child}/></div>`);
    expect(seen).to.deep.equal(['1', '2']);
  });

  it('gathers deeper changes into one microtask', async () => {
    const { datas, log } = logged('list.length + user.age', { list: [], user: { age: 0 } });
    for (let count = 0; count < 1000; count++) datas.list.push(datas.user.age++);
    expect(log).to.deep.equal([0]);
    await Promise.resolve();
    expect(log).to.deep.equal([0, 2000]);
  });

  it('calls the callback of nextTick with the page up to date', async () => {
    const { datas, texts } = logged('user.age', { user: { age: 0 } });
    datas.user.age++;
    expect(await nextTick(() => texts('p'))).to.deep.equal(['1']);
  });

  it('applies a batch once, when the outermost returns', () => {
    const { datas, log } = logged('n + user.age', { n: 0, user: { age: 0 } });
    const result = batch(() => {
      datas.n++;
      batch(() => datas.user.age++);
      return [...log];
    });
    expect([result, log]).to.deep.equal([[0], [0, 2]]);
  });

  it('applies a batch that throws', () => {
    const { datas, log } = logged('n', { n: 0 });
    expect(() => batch(() => (datas.n++, datas.missing()))).to.throw(TypeError);
    datas.n++;
    expect(log).to.deep.equal([0, 1, 2]);
  });

  it('applies a handler once, when it returns', () => {
    const button = '<button x-on:click="n++; n++; user.age++"></button>';
    const { find, log } = logged('n + user.age', { n: 0, user: { age: 0 } }, button);
    find('button').click();
    expect(log).to.deep.equal([0, 3]);
  });

  it('runs nothing for an equal primitive or an unread key', () => {
    const { datas, log } = logged('on ? a : b', { on: true, a: NaN, b: 1 });
    Object.assign(datas, { on: true, a: NaN, b: 2, other: 1 });
    datas.on = false;
    datas.a = 5;
    expect(log).to.deep.equal([NaN, 2]);
  });

  it('re-reads all under an object that is assigned again', () => {
    const user = { tags: [{ name: 'old' }], map: new Map() };
    const { datas, texts } = show(
      '<x-for var="user.tags" key="tag"><p x-text="tag.name"></p></x-for><p x-text="user.map.size"></p>',
      { user },
    );
    user.tags[0].name = 'new';
    user.map.set(1, 1);
    datas.user = user;
    expect(texts('p')).to.deep.equal(['new', '1']);
  });

  it('wakes only the rows whose comparison changes', () => {
    const woken = [];
    const { datas } = show(
      '<x-for var="100" key="n"><p x-class="{ on: note(n) === chosen }"></p></x-for>',
      { chosen: 1, note: (n) => (woken.push(n), n) },
    );
    woken.length = 0;
    datas.chosen = 50;
    expect(woken).to.deep.equal([1, 50]);
  });
});

describe('a guarded value that is cleared', () => {
  const shout = (user) => user.name.toUpperCase();

  it('never reaches the branch, or a component in it', () => {
    const child = component(function (datas, render) {
      this.effect('user', shout);
      datas.shout = shout;
      render('<b x-text="shout(user)"></b>');
    });
    const { datas, box } = show(
      `<x-if var="user"><p x-text="shout(user)"></p><${child} x-user="user"/></x-if>`,
      { user: { name: 'a' }, shout },
    );
    batch(() => {
      datas.user.name = 'b';
      datas.user = null;
    });
    expect(box.textContent).to.equal('');
    datas.user = { name: 'c' };
    expect(box.textContent).to.equal('CC');
  });

  it('never reaches a branch that starts hidden, or one inside it', () => {
    const { datas, box } = show(
      '<x-if var="user"><x-if var="shout(user)"><p x-text="shout(user)"></p></x-if></x-if>',
      { user: null, shout },
    );
    datas.user = { name: 'a' };
    expect(box.textContent).to.equal('A');
    datas.user = null;
  });

  it('never reaches a row that is about to go', async () => {
    const users = reactive({ a: { name: 'a' }, b: { name: 'b' } });
    const { datas, texts } = show(
      '<x-for var="ids" key="id"><p x-text="shout(users[id])"></p></x-for>',
      {
        ids: ['a', 'b'],
        users,
        shout,
      },
    );
    delete users.a;
    datas.ids.shift();
    await nextTick();
    expect(texts('p')).to.deep.equal(['B']);
  });
});
