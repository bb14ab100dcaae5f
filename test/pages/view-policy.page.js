import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { openPage } from '../support/page.js';
import { serve, strictPolicy } from '../support/server.js';

/** Runs in the page, given the library's exports. */
function application({ define, h, html, view }) {
  define('label', (_, render) => render('<em x-text="text"></em>'));
  define('sample', (datas, render, style) => {
    datas.size = 10;
    style(($) => `${$} { color: rgb(1, 2, 3) }`);
    render(
      view((_) => {
        const width = `${datas.size}px`;
        _._p({ style: { width } }, h('svg', { viewbox: '0 0 1 1' }));
        _.$add(h('p', { style: `width: ${width}` }));
        return html`<p style="width: ${width}"></p><p style="width: 20px"></p>
          <button @click=${() => (datas.size += 10)}><x-label text="a &amp; b"></x-label></button>`;
      }),
    );
  });
}

async function check(t, scripts, routes, headers) {
  const page = await openPage(t);
  const body = `<!doctype html><link rel="icon" href="data:,"><x-sample></x-sample>${scripts}`;
  const server = await serve(t, { '/': body, ...routes }, { headers });
  await page.goto(server.url('/'));
  await page.expectText('button', 'a & b');
  await page.click('button');
  const styles = () =>
    [...document.querySelectorAll('p')]
      .map((element) => getComputedStyle(element))
      .map(({ width, color }) => `${width} ${color}`);
  assert.deepEqual(await page.evaluate(styles), Array(4).fill('20px rgb(1, 2, 3)'));
  assert.deepEqual(await page.errors(), []);
}

test('views in the script-tag build need only the policy "hostless"', async (t) => {
  const scripts =
    '<script src="/dist/hostless.full.min.js"></script><script src="/app.js"></script>';
  await check(t, scripts, { '/app.js': `(${application})(Hostless)` }, strictPolicy);
});

test('views from the modules also need the policy "lit-html"', async (t) => {
  const contents = `import * as main from 'hostless'; import * as views from 'hostless/view';
    (${application})({ ...main, ...views });`;
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    write: false,
  });
  const headers = {
    'content-security-policy': `${strictPolicy['content-security-policy']} lit-html`,
  };
  await check(t, '<script src="/app.js"></script>', { '/app.js': outputFiles[0].text }, headers);
});
