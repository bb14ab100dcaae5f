// What only a browser's own input can show: composition, a drag library, and motion settings.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engine, openPage } from '../support/page.js';
import { serve } from '../support/server.js';

const chromiumOnly = { skip: engine !== 'chromium' };

async function openIsland(t, markup, state) {
  const server = await serve(t, {
    '/': `<!doctype html><link rel="icon" href="data:,">
      <script src="/dist/hostless.min.js"></script>
      <script src="/node_modules/sortablejs/Sortable.min.js"></script>
      <x-app>${markup}</x-app>
      <script>
        define('app', (datas, render) => {
          window.datas = Object.assign(datas, ${JSON.stringify(state)});
          render(datas.body);
        });
      </script>`,
  });
  const page = await openPage(t);
  await page.goto(server.url('/'));
  return page;
}

test('x-model leaves a composition alone', chromiumOnly, async (t) => {
  const page = await openIsland(t, '<input x-model="text"><p x-text="text"></p>', { text: '' });
  const session = await page.driver.createCDPSession();
  const compose = (text) =>
    session.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
  await page.click('input');
  await compose('に');
  await page.expectText('p', 'に');
  await page.evaluate(() => (window.datas.text = 'from elsewhere'));
  await compose('にほん');
  await session.send('Input.insertText', { text: '日本' });
  await page.expectText('p', '日本');
  assert.equal(await page.evaluate(() => document.querySelector('input').value), '日本');
});

test('a list ends in the order of its array after a drag with SortableJS', async (t) => {
  const page = await openIsland(
    t,
    '<ul><li x-for="c, i in list" x-key="c" x-id="c" x-text="{i}{c}"></li></ul>',
    { list: [...'abc'] },
  );
  await page.evaluate(() => {
    const { list } = window.datas;
    window.Sortable.create(document.querySelector('ul'), {
      forceFallback: true,
      supportPointer: false,
      onEnd: ({ oldIndex, newIndex }) => list.splice(newIndex, 0, ...list.splice(oldIndex, 1)),
    });
  });
  await page.hover('#a');
  await page.mouse.down();
  await page.hover('#b');
  await page.waitFor('.sortable-ghost');
  await page.hover('#c');
  await page.waitFor('#c + .sortable-ghost');
  await page.mouse.up();
  await page.expectText('li', ['0b', '1c', '2a']);
  await page.evaluate(() => void window.datas.list.push('d', window.datas.list.shift()));
  await page.expectText('li', ['0c', '1a', '2d', '3b']);
  assert.deepEqual(await page.errors(), []);
});

test('x-transition follows the setting for reduced motion', chromiumOnly, async (t) => {
  const page = await openIsland(t, '<p x-if="on" x-transition="fade">a</p>', { on: false });
  const classesWhenShown = async (value) => {
    await page.driver.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value }]);
    return page.evaluate(() => {
      window.datas.on = false;
      window.datas.on = true;
      return document.querySelector('p').className;
    });
  };
  assert.equal(await classesWhenShown('no-preference'), 'fade-enter-from fade-enter-active');
  assert.equal(await classesWhenShown('reduce'), '');
});
