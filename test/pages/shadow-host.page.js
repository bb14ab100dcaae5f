import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../support/page.js';
import { serve, strictPolicy } from '../support/server.js';

function defineBadge() {
  const setup = (datas, render, style) => {
    style(() => 'b { order: 4 }');
    render('<b x-text="count + 1"></b><slot></slot>');
  };
  define('badge', setup, { host: 'shadow', props: { count: Number } });
}

for (const timing of ['', 'defer']) {
  test(`shadow hosts from the parser under a strict policy, ${timing || 'blocking'}`, async (t) => {
    const routes = {
      '/': `<!doctype html><script ${timing} src="/dist/hostless.min.js"></script>
        <script ${timing} src="/badge.js"></script>
        <x-badge count="1">plain</x-badge>
        <x-badge count="2"><template shadowrootmode="open"><b>early</b></template>sent</x-badge>`,
      '/badge.js': `(${defineBadge})()`,
    };
    const server = await serve(t, routes, { headers: strictPolicy });
    const page = await openPage(t);
    await page.goto(server.url('/'));
    const badges = await page.evaluate(() =>
      [...document.querySelectorAll('x-badge')].map(({ shadowRoot, textContent }) => [
        shadowRoot.textContent,
        getComputedStyle(shadowRoot.querySelector('b')).order,
        textContent,
      ]),
    );
    assert.deepEqual(badges, [
      ['2', '4', 'plain'],
      ['3', '4', 'sent'],
    ]);
    assert.deepEqual(await page.errors(), []);
  });
}
