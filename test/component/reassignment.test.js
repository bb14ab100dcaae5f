import { expect } from '@open-wc/testing';
import { nextTick } from 'hostless';
import { component, show } from '../support/stage.js';

describe('an object assigned over itself', () => {
  const recorder = (seen) =>
    component(function (datas, render) {
      this.effect('given', (given) => {
        seen.push(given.count);
        // Assigns the object over itself once more, which must not come back round.
        datas.shown = given;
      });
      render('');
    });

  it('runs the effects of the components that get it as a prop', () => {
    const seen = [];
    const tag = recorder(seen);
    const total = { count: 1 };
    const { datas } = show(`<${tag} x-given="total" /><${tag} x-given="total" />`, { total });
    total.count = 2;
    datas.total = total;
    expect(seen).to.deep.equal([1, 1, 2, 2]);
  });

  it('does so in the rows of an <x-for>', () => {
    const seen = [];
    const list = [{ count: 1 }];
    const { datas } = show(`<x-for var="list" key="i"><${recorder(seen)} x-given="i" /></x-for>`, {
      list,
    });
    list[0].count = 2;
    datas.list = list;
    expect(seen).to.deep.equal([1, 2]);
  });

  it('is not mistaken for a row that has only moved', async () => {
    const seen = [];
    const { datas } = show(
      `<${recorder(seen)} x-for="item, index in list" x-key="item.count" x-given="item" />`,
      { list: [{ count: 1 }, { count: 2 }] },
    );
    datas.list.reverse();
    await nextTick();
    expect(seen).to.deep.equal([1, 2]);
  });
});
