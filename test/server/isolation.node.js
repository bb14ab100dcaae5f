import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { define, defineStore, inject, provide } from 'hostless';
import { renderToString } from 'hostless/server';

const useUser = defineStore('user', { state: () => ({ name: 'nobody' }) });

it('keeps 200 concurrent calls apart', async () => {
  // One promise resumes every call in the same tick, so that their updates share a flush.
  const together = pause(30);
  define('greeting', (datas, render) => {
    datas.fromStore = useUser().name;
    datas.provided = inject('name');
    render('<li x-text="{fromStore} {provided} {read()}"></li>');
  });
  define('account', async (datas, render, style) => {
    provide('name', datas.name);
    style(($) => `${$}::after { content: "${datas.name}" }`);
    Object.assign(datas, { rows: [], read: () => useUser().name });
    render(
      '<ul x-title="rows.length && read()"><x-greeting x-for="row in rows" x-read="read"/></ul>',
    );
    await pause(datas.name.length % 3);
    useUser().name = datas.name;
    await together;
    datas.rows.push(1, 2);
    if (datas.name.endsWith('7-')) throw new Error(datas.name);
  });

  const names = Array.from({ length: 200 }, (_, index) => `user-${index}-`);
  await Promise.all(
    names.map(async (name) => {
      const errors = [];
      const onError = (error) => errors.push(error.cause.message);
      const { html, css } = await renderToString(`<x-account name="${name}"></x-account>`, {
        onError,
      });
      const fails = name.endsWith('7-');
      assert.deepEqual(errors, fails ? [name] : []);
      assert.deepEqual([...new Set((html + css).match(/user-\d+-|nobody/g))], [name]);
      assert.equal(html.split(`>${name} ${name} ${name}<`).length - 1, fails ? 0 : 2);
    }),
  );
});
