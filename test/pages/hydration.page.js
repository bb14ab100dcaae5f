import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import * as hostless from 'hostless';
import { renderToString } from 'hostless/server';
import { openPage } from '../support/page.js';
import { file, serve, strictPolicy } from '../support/server.js';
import { openStream } from '../support/stream.js';

const LIBRARY = '<script src="/dist/hostless.full.min.js"></script>';

/** Runs on both sides. `side` lets a component differ between them. */
function defineAll({ define, defineStore, lazy }, side) {
  const inBrowser = side === 'browser';
  const counter = (datas, render) => {
    datas.count = 0;
    render('<button class="counter" x-on:click="count++" x-text="count"></button>');
  };
  define('counter', counter);
  define('fields', (datas, render) => {
    Object.assign(datas, { name: 'Ada', size: 'm', agreed: false });
    render(`<form><input id="name" x-model="name"><input id="free" x-value="size">
      <select x-model="size"><option>s<option>m<option>l</select>
      <input id="agreed" type="checkbox" x-model="agreed">
      <output x-text="{name} {size} {agreed}"></output><p class="scroller"></p></form>`);
  });
  define('other-text', (datas, render) => render(`<p x-text="'${side}'"></p>`));
  define('other-link', (datas, render) => render(`<a x-href="'/${side}'">link</a>`));
  define('other-shape', (_, render) =>
    render(inBrowser ? '<div><h2>a</h2></div><hr>' : '<div><ul><li>a</li></ul><br></div>'),
  );
  define('browser-only', (datas, render) => {
    datas.title = document.title;
    render('<h3 x-text="{title} {label}"></h3>');
  });
  define('around', (datas, render) => {
    datas.label = 'bound';
    render('<section><x-browser-only x-label="label"/><x-counter/></section>');
  });
  define('echo', (_, render) => render('<button class="echo" x-text="value"></button>'));
  define('sleepers', (datas, render) => {
    datas.value = 1;
    render(`<div><button id="raise" x-on:click="value++">+</button>
      <x-echo x-load="interaction" x-value="value"/> <x-fetched/></div>`);
  });
  const arrival = () => new Promise((resolve) => (globalThis.deliver = resolve));
  lazy('fetched', async () => (inBrowser && (await arrival()), counter));
  define('focusing', async function (datas, render) {
    render('<input ref="field">');
    this.ref('field').title = 'found';
    await new Promise((resolve) => setTimeout(resolve));
  });
  const useCart = defineStore('cart', { state: () => ({ items: 0 }) });
  define('cart', (datas, render) => {
    datas.cart = useCart();
    if (!inBrowser) datas.cart.items = 7;
    render('<b x-text="cart.items"></b>');
  });
  for (const colour of inBrowser ? ['blue', 'green', 'red'] : ['red', 'blue']) {
    define(colour, (_, render, style) => {
      style(($) => `${$} { color: ${colour} }`);
      render(`<i id="${colour}" x-show="true">${colour}</i>`);
    });
  }
}

defineAll(hostless, 'server');

/** Opens the server's output. Its components are defined when `start` is called. */
async function open(t, source, { edit = (html) => html, headers } = {}) {
  const { html, css } = await renderToString(source, { onError: () => {} });
  const routes = { '/': `<!doctype html><title>Title</title>${css}${LIBRARY}<body>${edit(html)}` };
  routes['/define.js'] = `export default ${defineAll}`;
  const server = await serve(t, routes, { headers });
  const page = await openPage(t);
  await page.goto(server.url());
  const start = () =>
    page.evaluate(async () => {
      window.sent = [...document.body.querySelectorAll(':not(template, script)')];
      (await import('/define.js')).default(Hostless, 'browser');
    });
  const lost = () =>
    page.evaluate(() => window.sent.filter((one) => !one.isConnected).map((one) => one.localName));
  const markup = () => page.evaluate(() => document.body.innerHTML.replace(/<!--.*?-->/g, ''));
  return { page, start, lost, markup };
}

async function expectQuiet(page) {
  assert.deepEqual([...(await page.errors()), ...(await page.warnings())], []);
}

test('what a visitor did before hydration is kept, and flows into x-model', async (t) => {
  const { page, start, lost } = await open(t, '<x-fields></x-fields>');
  await page.click('#agreed');
  await page.evaluate(() => {
    document.querySelector('select').value = 'l';
    document.querySelector('#free').value = 'mine';
    const field = document.querySelector('#name');
    field.value = 'Grace';
    field.focus();
    field.setSelectionRange(1, 3);
  });
  await start();
  await page.expectText('output', 'Grace l true');
  const state = await page.evaluate(() => {
    const { id, selectionStart, selectionEnd } = document.activeElement;
    return [id, selectionStart, selectionEnd, document.querySelector('#free').value];
  });
  assert.deepEqual(state, ['name', 1, 3, 'mine']);
  assert.deepEqual(await lost(), []);
  await expectQuiet(page);
});

for (const [name, repaired, cause] of [
  ['other-text', '<p>browser</p>', 'its text'],
  ['other-link', '<a href="/browser">link</a>', 'the attribute "href" of <a>'],
  ['other-shape', '<div><h2>a</h2></div><hr>', 'its elements'],
]) {
  test(`a mismatch in ${cause} is repaired in that island alone, and named`, async (t) => {
    const counter = '<button class="counter">0</button>';
    const source = `<x-counter></x-counter><x-${name}></x-${name}><x-counter></x-counter>`;
    const { page, start, lost, markup } = await open(t, source);
    await start();
    assert.equal(await markup(), counter + repaired + counter);
    assert.ok(!(await lost()).includes('button'));
    assert.deepEqual(await page.warnings(), [
      `[hostless] <x-${name}> hydration mismatch in ${cause}; it was repaired.`,
    ]);
  });
}

test('hosts that failed on the server start in the browser, with their props', async (t) => {
  const source = '<x-browser-only label="top"></x-browser-only><x-around></x-around>';
  const { page, start, lost } = await open(t, source);
  await start();
  await page.expectText('h3', ['Title top', 'Title bound']);
  assert.deepEqual(await lost(), ['x-browser-only', 'x-browser-only']);
  await expectQuiet(page);
});

test('nested components hydrate on their own triggers, and when their code arrives', async (t) => {
  const { page, start, lost } = await open(t, '<x-sleepers></x-sleepers>');
  await start();
  await page.click('#raise');
  await page.expectText('button', ['+', '1', '0']);
  await page.click('.echo');
  await page.expectText('.echo', '2');
  await page.evaluate(() => window.deliver());
  await page.click('.counter');
  await page.expectText('.counter', '1');
  assert.deepEqual(await lost(), []);
  await expectQuiet(page);
});

test('an async setup that renders early has its refs, and stores are handed over', async (t) => {
  const { page, start, markup } = await open(t, '<x-focusing></x-focusing><x-cart></x-cart>');
  await page.evaluate(() => document.querySelector('input').removeAttribute('title'));
  await start();
  assert.equal(await markup(), '<input title="found"><b>7</b>');
  assert.deepEqual(await page.errors(), []);
});

for (const [policy, headers] of [
  ['no policy', undefined],
  ['a strict security policy', strictPolicy],
]) {
  test(`both sides agree on style-ref in any order of definition, under ${policy}`, async (t) => {
    const source = '<x-red></x-red><x-green></x-green><x-blue></x-blue>';
    const { page, start } = await open(t, source, { headers });
    await start();
    const looks = await page.evaluate(() => {
      Hostless.mount('red', document.body);
      return [...document.querySelectorAll('i')].map(
        (one) => `${one.getAttribute('style-ref')} ${getComputedStyle(one).color}`,
      );
    });
    const red = 'x-red rgb(255, 0, 0)';
    assert.deepEqual(looks, [red, 'x1 rgb(0, 128, 0)', 'x-blue rgb(0, 0, 255)', red]);
    const count = await page.evaluate(() => document.querySelectorAll('style').length);
    assert.equal(count, headers ? 2 : 3);
  });
}

test('an unknown version of the format gives a working page and a warning', async (t) => {
  const edit = (html) => html.replace('x-island="1 ', 'x-island="99 ');
  const { page, start, markup } = await open(t, 'a<x-counter></x-counter>b', { edit });
  await start();
  await page.click('button');
  assert.equal(await markup(), 'a<button class="counter">1</button>b');
  assert.match((await page.warnings()).join(), /<x-counter> was rendered in unknown format 99/);
});

test('output under x-ignore stays inert', async (t) => {
  const edit = (html) => `<div x-ignore>${html}</div>`;
  const { page, start } = await open(t, '<x-counter></x-counter>', { edit });
  await start();
  await page.click('button');
  await page.expectText('button', '0');
});

test('a fragment that is swapped in later hydrates', async (t) => {
  const { page, start } = await open(t, '<main></main>');
  await start();
  const { html } = await renderToString('<div><x-counter></x-counter></div>');
  await page.evaluate((fragment) => (document.querySelector('main').innerHTML = fragment), html);
  await page.click('button');
  await page.expectText('button', '1');
  await expectQuiet(page);
});

test('an island that arrives in pieces hydrates once it is whole', async (t) => {
  const { html } = await renderToString('<x-counter></x-counter><x-around></x-around>');
  const cut = html.lastIndexOf('<button');
  const head = `<title>Title</title>${LIBRARY}<script>(${defineAll})(Hostless, 'browser')</script>`;
  const { page, end } = await openStream(t, `${head}<body>${html.slice(0, cut)}`);
  await page.waitFor(
    () => !!document.querySelector('section') && !!document.querySelector('button').component,
  );
  assert.deepEqual(await page.texts('h3'), []);
  end(html.slice(cut));
  await page.expectText('h3', 'Title bound');
  await page.expectText('button', ['0', '0']);
  await expectQuiet(page);
});

test('stored output in format 1 still hydrates', async (t) => {
  const stored = await readFile(new URL('../server/fixtures/format-1.txt', import.meta.url));
  const server = await serve(t, {
    '/': `<!doctype html>${LIBRARY}${stored}`,
    '/components.js': file('test/hydrate/components.js'),
  });
  const page = await openPage(t);
  await page.goto(server.url());
  await page.evaluate(async () => {
    window.sent = [...document.body.querySelectorAll(':not(template, x-elsewhere)')];
    (await import('/components.js')).defineParts(Hostless);
  });
  await page.waitFor(() => document.querySelector('ol').component?.localName === 'x-eager');
  await page.click('button');
  await page.expectText('button', '3');
  assert.equal(await page.evaluate(() => window.sent.every((one) => one.isConnected)), true);
  await expectQuiet(page);
});
