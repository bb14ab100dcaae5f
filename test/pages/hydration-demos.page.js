import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';
import * as hostless from 'hostless';
import { renderToString } from 'hostless/server';
import { openPage } from '../support/page.js';
import { file, root, serveDemo } from '../support/server.js';

const useTheButtons = () => document.querySelectorAll('main button').forEach((one) => one.click());

function addTodo() {
  const field = document.querySelector('.new-todo');
  field.value = 'Hydrate';
  field.dispatchEvent(new Event('input', { bubbles: true }));
  field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
  field.form?.requestSubmit();
  localStorage.clear();
}

const demos = [
  ['script-tag', 'components.js', useTheButtons],
  ['module', 'main.js', useTheButtons],
  ['island', 'islands.js', () => document.querySelector('#more').click()],
  ['table', 'main.js', () => document.querySelectorAll('th button')[1].click()],
  ['todomvc', 'main.js', addTodo],
  ['shop', 'islands.js', () => document.querySelector('#questions button:last-child').click()],
];

/** A demo's script, as one that takes the library from a global on either side. */
async function bundle(path) {
  const library = {
    name: 'library',
    setup(bundler) {
      bundler.onResolve({ filter: /hostless\.esm\.js$|\/library\.js$/ }, () => ({
        path: 'library',
        namespace: 'global',
      }));
      bundler.onLoad({ filter: /./, namespace: 'global' }, () => ({
        contents: 'module.exports = Hostless;',
      }));
    },
  };
  const options = { entryPoints: [path], bundle: true, write: false, plugins: [library] };
  // The package's "sideEffects" would drop the demos' imports of their components.
  return (await build({ ...options, ignoreAnnotations: true })).outputFiles[0].text;
}

for (const [name, script, act] of demos) {
  test(`the ${name} demo hydrates to the DOM that the browser renders alone`, async (t) => {
    const folder = join(root, 'demo', name);
    const code = await bundle(join(folder, script));
    const source = (await readFile(join(folder, 'index.html'), 'utf8'))
      .replace(/<script[^>]*><\/script>| x-load="[^"]*"/g, '')
      .replace('</head>', '<script src="/dist/hostless.full.min.js"></script></head>');
    // What TodoMVC reads from its window.
    const location = { hash: '' };
    const localStorage = { getItem: () => null, setItem() {} };
    const globals = { Hostless: hostless, define: hostless.define, location, localStorage };
    compileFunction(code, Object.keys(globals))(...Object.values(globals));
    const errors = [];
    const { html, css } = await renderToString(source, { onError: (error) => errors.push(error) });
    assert.deepEqual(errors, []);
    assert.match(html, /x-island=/);

    const server = await serveDemo(t, {
      [`/${name}/client.html`]: source,
      [`/${name}/hydrated.html`]: html.replace('</head>', () => `${css}</head>`),
      '/code.js': code,
      '/components.js': file('test/hydrate/components.js'),
      '/parity.js': file('test/hydrate/parity.js'),
    });
    const page = await openPage(t);
    const look = () =>
      page.evaluate(async () => {
        await new Promise((resolve) => setTimeout(resolve, 50));
        await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
        await new Promise((resolve) => setTimeout(resolve, 50));
        return (await import('/parity.js')).describeTree(document.body);
      });
    const run = async (path) => {
      await page.goto(server.url(`/${name}/${path}`));
      await page.evaluate(async () => {
        window.sent = [...document.body.querySelectorAll(':not(template, script)')];
        await import('/code.js');
      });
      const started = await look();
      const lost = await page.evaluate(() => window.sent.filter((one) => !one.isConnected).length);
      await page.evaluate(act);
      return { started, lost, updated: await look() };
    };

    const client = await run('client.html');
    assert.notEqual(client.updated, client.started);
    assert.deepEqual(await run('hydrated.html'), { ...client, lost: 0 });
    assert.deepEqual([...(await page.errors()), ...(await page.warnings())], []);
  });
}
