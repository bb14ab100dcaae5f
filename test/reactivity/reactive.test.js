import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { effect, markRaw, nextTick, reactive, toRaw } from 'hostless/core';
import { expectSame, show } from '../support/stage.js';

/** Shows an expression, and gives a function that makes a change and reads the page. */
function following(expression, values) {
  const { datas, find } = show(`<p x-text="${expression}"></p>`, values);
  return async (change) => {
    change(datas);
    await nextTick();
    return find('p').textContent;
  };
}

describe('plain data', () => {
  it('is reactive at any depth, for keys that come and go', async () => {
    const after = following('a.b.0.c', { a: {} });
    expect(await after(({ a }) => (a.b = [{ c: 1 }]))).to.equal('1');
    expect(await after(({ a }) => a.b[0].c++)).to.equal('2');
    expect(await after(({ a }) => delete a.b[0].c)).to.equal('');
    expect(await after(({ a }) => (a.b[0].c = 3))).to.equal('3');
  });

  it('tracks the list of keys and `in`', async () => {
    const list = (object) => `${Object.keys(object)} ${'b' in object}`;
    const after = following('list(object)', { list, object: Object.create(null) });
    expect(await after(({ object }) => (object.b = undefined))).to.equal('b true');
    expect(await after(({ object }) => delete object.b)).to.equal(' false');
  });

  it('runs getters and setters against the proxy', async () => {
    const size = {
      half: 1,
      get whole() {
        return this.half * 2;
      },
      set whole(value) {
        this.half = value / 2;
      },
    };
    const after = following('{size.half}/{size.whole}', { size });
    expect(await after(({ size }) => (size.half = 2))).to.equal('2/4');
    expect(await after(({ size }) => (size.whole = 6))).to.equal('3/6');
  });

  it('has one proxy, and keeps proxies out of the original', () => {
    const original = { inner: {} };
    const proxy = reactive(original);
    proxy.again = proxy.inner;
    expectSame(reactive(original), proxy);
    expectSame(reactive(proxy), proxy);
    expectSame(toRaw(proxy), original);
    expectSame(original.again, original.inner);
    expect(proxy === original).to.equal(false);
  });

  it('is shared by the components that hold it', async () => {
    const shared = reactive({ n: 1 });
    const pages = [1, 2].map(() => show('<p x-text="shared.n"></p>', { shared }));
    shared.n++;
    await nextTick();
    expect(pages.map(({ html }) => html())).to.deep.equal(['<p>2</p>', '<p>2</p>']);
  });

  it('compares equal to its original in a template', async () => {
    const item = {};
    const after = following('{chosen === list.0} {find() === chosen}', {
      list: [item],
      chosen: null,
      find: () => item,
    });
    expect(await after((datas) => (datas.chosen = item))).to.equal('true true');
    expect(await after((datas) => delete datas.chosen)).to.equal('false false');
  });
});

describe('an array', () => {
  it('follows any series of changes as a plain one does', async () => {
    const small = fc.nat(5);
    const change = fc.oneof(
      fc.tuple(fc.constantFrom('push', 'unshift', 'splice', 'fill', 'copyWithin'), small, small),
      fc.tuple(fc.constantFrom('pop', 'shift', 'sort', 'reverse')),
      fc.tuple(fc.constantFrom('set', 'delete', 'length'), small, small),
    );
    const apply = (list, [name, one, other]) => {
      if (name === 'set') list[one] = other;
      else if (name === 'delete') delete list[one];
      else if (name === 'length') list.length = one;
      else return String(list[name](...[one, other].filter((value) => value !== undefined)));
    };
    const follows = async (changes) => {
      const model = [3, 1, 2];
      const after = following('list.join()', { list: [...model] });
      for (const step of changes) {
        const text = await after(({ list }) =>
          expect(apply(list, step)).to.equal(apply(model, step)),
        );
        expect(text).to.equal(model.join());
      }
    };
    await fc.assert(fc.asyncProperty(fc.array(change), follows), { seed: 7, numRuns: 100 });
  });

  it('finds an item by its proxy or its original, whichever it holds', () => {
    const item = {};
    for (const list of [reactive([0, item]), reactive([0, reactive(item)])]) {
      for (const sought of [item, reactive(item)]) {
        expect([
          list.includes(sought),
          list.indexOf(sought),
          list.lastIndexOf(sought),
        ]).to.deep.equal([true, 1, 1]);
      }
    }
  });

  it('lets two effects push to it without waking each other', () => {
    const log = reactive([]);
    effect(() => void log.push('one'));
    effect(() => void log.push('two'));
    expect(toRaw(log)).to.deep.equal(['one', 'two']);
  });

  it('lets two bindings sort it in place', async () => {
    const { datas, texts } = show('<p x-text="list.sort(byRank).0.rank"></p>'.repeat(2), {
      list: [{ rank: 2 }, { rank: 1 }],
      byRank: (one, other) => one.rank - other.rank,
    });
    datas.list[0].rank = 3;
    await nextTick();
    expect(texts('p')).to.deep.equal(['2', '2']);
  });
});

describe('collections', () => {
  it('follow a Map, and the objects in it', async () => {
    const after = following("{map.size} {map.has('a')} {map.get('a').n}", { map: new Map() });
    const entry = { n: 1 };
    expect(await after(({ map }) => map.set('b', 0).set('a', entry))).to.equal('2 true 1');
    expect(await after(({ map }) => map.get('a').n++)).to.equal('2 true 2');
    expect(await after(({ map }) => map.forEach((value) => value && value.n++))).to.equal(
      '2 true 3',
    );
    expect(await after(({ map }) => [...map][1][1].n++)).to.equal('2 true 4');
    expect(await after(({ map }) => (entry.n++, map.set('a', entry)))).to.equal('2 true 5');
    expect(await after(({ map }) => map.delete('a'))).to.equal('1 false ');
    expect(await after(({ map }) => map.clear())).to.equal('0 false ');
  });

  it('follow a Set, which knows an item in either form', async () => {
    const item = { n: 1 };
    const list = (set) => [...set].map(({ n }) => n).join();
    const after = following('{set.has(item)} {list(set)}', { set: new Set(), item, list });
    expect(await after((datas) => datas.set.add(datas.item).add(item))).to.equal('true 1');
    expect(await after(({ set }) => set.values().next().value.n++)).to.equal('true 2');
    expect(await after(({ set }) => set.delete(item))).to.equal('false ');
  });
});

describe('other values in datas', () => {
  class Account {
    #balance = 5;
    get balance() {
      return this.#balance;
    }
    deposit() {
      this.#balance++;
    }
  }

  it('are stored as they are', () => {
    const { datas } = show('');
    for (const value of [
      new Date(),
      /a/,
      new Account(),
      new (class extends Map {})(),
      new Uint8Array(2),
      new WeakMap(),
      Promise.resolve(),
      document.createElement('canvas').getContext('2d'),
      document.body,
      Object.freeze({ inner: {} }),
      Object.freeze([{}]),
      markRaw({}),
    ]) {
      datas.value = value;
      datas.nested = [{ value }];
      expectSame(datas.value, value);
      expectSame(datas.nested[0].value, value);
    }
  });

  it('show their changes when they are assigned again', async () => {
    const after = following('{account.balance} {day.getUTCFullYear()}', {
      account: new Account(),
      day: new Date(0),
    });
    expect(await after(({ account }) => account.deposit())).to.equal('5 1970');
    expect(await after((datas) => Object.assign(datas, { account: datas.account }))).to.equal(
      '6 1970',
    );
  });

  it('may be cyclic', async () => {
    const node = { name: 'a', children: [] };
    node.children.push({ parent: node });
    const after = following('node.children.0.parent.name', { node });
    expect(await after((datas) => (datas.node.name = 'b'))).to.equal('b');
    expect(await after((datas) => ((node.name = 'c'), (datas.node = node)))).to.equal('c');
  });

  it('may be frozen, from the start or later', async () => {
    const after = following('rows.0.cell.n', { rows: Object.freeze([{ cell: { n: 1 } }]) });
    expect(await after((datas) => (datas.rows = [{ cell: { n: 2 } }]))).to.equal('2');
    const freeze = (datas) => {
      Object.freeze(datas.rows[0]);
      datas.rows = Object.freeze(datas.rows);
    };
    expect(await after(freeze)).to.equal('2');
  });

  it('may have a property that is fixed for good', async () => {
    const user = Object.defineProperty({}, 'home', { value: { city: 'Oslo' } });
    const after = following('user.home.city', { user });
    expect(await after(() => {})).to.equal('Oslo');
  });

  it('reaches a template as it is from a fixed property of datas', () => {
    const fixed = {};
    const values = { isOriginal: (value) => value === fixed };
    const { texts } = show('<p x-text="isOriginal(fixed)"></p>', values, (datas) =>
      Object.defineProperty(datas, 'fixed', { value: fixed }),
    );
    expect(texts('p')).to.deep.equal(['true']);
  });

  it('may be a chain longer than the stack is deep', async () => {
    let chain = { n: 0 };
    for (let n = 1; n <= 50_000; n++) chain = { n, next: chain };
    const after = following('chain.n', { chain });
    expect(await after((datas) => (chain.n++, (datas.chain = chain)))).to.equal('50001');
  });
});

describe('asking for an own key', () => {
  it('is tracked', async () => {
    const state = reactive({});
    const seen = [];
    const stop = effect(() => seen.push(Object.hasOwn(state, 'key')));
    state.key = 1;
    await nextTick();
    stop();
    expect(seen).to.deep.equal([false, true]);
  });
});
