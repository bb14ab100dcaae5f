// One page, saved and typed in the ways that people do. Each must work as the clean one does.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../support/page.js';
import { serve } from '../support/server.js';

const MARKUP = `
  <x-if var="count > 1 && count < 9">
    <p x-text="prénom|loud"></p>
  </x-if>
  <x-for var="list" key="item"><p x-text="{item} à {count + 1}"></p></x-for>
  <x-leaf x-size="count"></x-leaf>
  <button x-on:click="count++; list.push('b')" x-title="count"></button>
`;

/** The same markup is an island and a string template. */
const pageOf = (markup) => `<!doctype html>
<meta charset="utf-8">
<script src="/dist/hostless.min.js"></script>
<x-island datas-list='["a"]'>${markup}</x-island>
<x-whole datas-list='["a"]'></x-whole>
<script>
  Hostless.filter('loud', (text) => text.toUpperCase());
  const state = { count: 1, 'prénom': 'Zoé' };
  define('leaf', (datas, render) => render('<p x-text="size"></p>'));
  define('island', (datas, render) => (Object.assign(datas, state), render(datas.body)));
  define('whole', (datas, render) => (Object.assign(datas, state), render(${JSON.stringify(markup)})));
</script>
`;

const clean = pageOf(MARKUP);
const unlabelled = clean.replace('<meta charset="utf-8">', '');
const retyped = (pattern, replacement) => pageOf(MARKUP.replace(pattern, replacement));
const upper = (text) => text.toUpperCase();

const variants = {
  clean,
  'a byte-order mark': `\ufeff${unlabelled}`,
  'a byte-order mark before a template': pageOf(`\ufeff${MARKUP}`),
  CRLF: pageOf(MARKUP.replaceAll('\n', '\r\n')).replace(/(?<!\r)\n/g, '\r\n'),
  'UTF-16': Buffer.from(`\ufeff${unlabelled}`, 'utf16le'),
  'Windows-1252': Buffer.from(clean.replace('utf-8', 'windows-1252'), 'latin1'),
  'no doctype': clean.replace('<!doctype html>', ''),
  'upper-case tags': retyped(/<\/?[a-z-]+/g, upper),
  'upper-case tags and attributes': retyped(/<\/?[a-z-]+|[a-z:-]+=/g, upper),
  'single quotes': retyped(/["']/g, (mark) => (mark === '"' ? "'" : '"')),
  'no quotes': retyped(/"([^\s"]+)"(?=[ >])/g, '$1'),
  'spaces around = and in values': retyped(/="([^{"]+)"/g, ' = " $1 "'),
  entities: retyped(/ [<>] |[&'é]/g, (text) => `&#${text.trim().charCodeAt(0)};`),
  'named entities': retyped('> 1 && count <', '&gt; 1 &amp;&amp; count &lt;'),
  'expressions over several lines': retyped(/ (?=&&|\+ |list|x-)|(?=\|)/g, '\r\n\t'),
  'no-break spaces in expressions': retyped(' && ', '\u00a0&&\u00a0'),
  'names in other scripts': clean
    .replaceAll('prénom', 'имя')
    .replaceAll('count', '数')
    .replaceAll('item', 'वस्तु'),
};

for (const [name, body] of Object.entries(variants)) {
  test(`a page works with ${name}`, async (t) => {
    const server = await serve(t, {
      '/': `<iframe src="/saved"></iframe>`,
      // Without a charset, as from a plain file server. The frame keeps test scripts out of its bytes.
      '/saved': { headers: { 'content-type': 'text/html' }, body },
    });
    const page = await openPage(t);
    await page.goto(server.url('/'));
    const texts = await page.evaluate(() => {
      const all = (selector) => [...frames[0].document.querySelectorAll(selector)];
      for (const button of all('button')) button.click();
      return all('p, button').map((element) => element.textContent + element.title);
    });
    const expected = ['ZOÉ', 'a à 3', 'b à 3', '2', '2'];
    assert.deepEqual(texts, [...expected, ...expected]);
    assert.deepEqual(await page.errors(), []);
  });
}
