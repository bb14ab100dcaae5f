import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as hostless from 'hostless';
import { defineParts, defineTemplates } from '../hydrate/components.js';
import { randomTemplates } from '../hydrate/random-template.js';
import { component, visibleHtml } from './support.js';

describe('loops that the server prints without building them', () => {
  it('give the same HTML as loops that are built', async () => {
    defineParts(hostless);
    for (const [index, rows] of randomTemplates(7, 150, { plain: true }).entries()) {
      const loop = `<section x-for="item, at in list" x-key="item.id" x-id="at">${rows}</section>`;
      // Only a loop inside an element is printed, and only if no row has a ref.
      const built = loop.replace('<section', '<section ref="row"');
      defineTemplates(hostless, {
        [`printed-${index}`]: `<div>${loop}</div>`,
        [`built-${index}`]: `<div>${built}</div>`,
      });
      const expected = await visibleHtml(`<x-built-${index}></x-built-${index}>`);
      assert.deepEqual(expected.errors, []);
      assert.deepEqual(await visibleHtml(`<x-printed-${index}></x-printed-${index}>`), expected);
    }
  });

  it('show the final state, with signals unwrapped and items as their proxies', async () => {
    const host = component(async (datas, render) => {
      datas.rows = [{ count: hostless.signal(1) }];
      datas.isFirst = (row) => row === datas.rows[0];
      render(
        '<div><i x-for="row in rows" x-text="row.count"></i><b x-for="row in rows" x-text="isFirst(row)"></b></div>',
      );
      await null;
      datas.rows.push({ count: 2 });
    });
    assert.equal(
      (await visibleHtml(host)).html,
      '<div><i>1</i><i>2</i><b>true</b><b>false</b></div>',
    );
  });

  it('are there for a setup that looks at them', async () => {
    const host = component(function (datas, render) {
      datas.found = '';
      render('<ul ref="list" x-title="found"><li x-for="n in 2" x-text="n"></li></ul>');
      datas.found = this.ref('list').querySelectorAll('li').length;
    });
    assert.equal((await visibleHtml(host)).html, '<ul title="2"><li>1</li><li>2</li></ul>');
  });

  it('are there for a setup that asks for the first row', async () => {
    const host = component(function (_, render) {
      render('<ul ref="list"><li x-for="n in 2" x-text="n"></li></ul>');
      this.ref('list').firstElementChild.setAttribute('class', 'first');
    });
    assert.equal((await visibleHtml(host)).html, '<ul><li class="first">1</li><li>2</li></ul>');
  });

  it('report their errors once, as built ones do', async () => {
    const links = ['/fine', 'javascript:go()'];
    const host = component('<nav><a x-for="link in links" x-href="link"></a></nav>', { links });
    const { html, errors } = await visibleHtml(host);
    assert.equal(html, host);
    assert.equal(errors.length, 1);
    assert.match(errors[0], /<x-made-\d+> x-href="link": a javascript: URL/);
  });
});
