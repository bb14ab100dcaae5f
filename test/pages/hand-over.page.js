import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as hostless from 'hostless';
import { createRouter } from 'hostless/router';
import { renderToString } from 'hostless/server';
import { openPage } from '../support/page.js';
import { serve, strictPolicy } from '../support/server.js';

/** Runs on the server and in the browser. Only the server can fill the stores. */
function application({ computed, createRouter, define, defineStore, reactive, signal }) {
  const isServer = !globalThis.document;
  const useProfile = defineStore('profile', {
    state: () => ({ name: '', joined: null, odd: [], stale: 'default' }),
    getters: { year: ({ joined }) => joined?.getUTCFullYear() },
  });
  const useCart = defineStore('cart', () => {
    const items = reactive(['default']);
    const prices = reactive(new Map());
    const discount = signal(0);
    const total = computed(() => items.reduce((sum, item) => sum + prices.get(item), 0));
    const due = computed(() => total.value - discount.value);
    const add = (item) => items.push(item);
    return { items, prices, discount, due, add, profile: useProfile(), link: new URL('a:b') };
  });
  const useTally = defineStore('tally', () => {
    const inner = signal(1);
    const tally = reactive({
      count: 1,
      double: computed(() => tally.count * 2),
      get triple() {
        return this.count * 3;
      },
      part: { inner, next: computed(() => inner.value + 1), read: () => inner.value },
    });
    return tally;
  });
  globalThis.stores = { useProfile, useCart, useTally };

  const cartPage = (datas, render) => {
    datas.cart = useCart();
    render(`<ul><li x-for="item in cart.items" x-text="item"></li></ul>
      <button x-on:click="cart.add('tea')" x-text="cart.due"></button>`);
  };
  createRouter({
    routes: [
      { path: '/', component: 'home' },
      { path: '/cart', load: () => new Promise((done) => setTimeout(done, 30, cartPage)) },
    ],
  });
  define('home', (datas, render) => render('<p id="home">Home</p>'));
  define('shell', (datas, render) => {
    datas.profile = useProfile();
    if (isServer) {
      const odd = [NaN, 10n, undefined, new Set([1]), ['Map'], JSON.parse('{"__proto__":1}')];
      const name = '</script><!-- Ada';
      Object.assign(useProfile(), { name, joined: new Date(0), odd, stale: undefined });
      useCart().items.splice(0, 1, 'tea', 'cup');
      useCart().prices.set('tea', 3).set('cup', 10);
      useCart().discount = 1;
      useTally().count = 2;
      useTally().part.inner = 7;
    }
    render(`<h1 x-text="{profile.name} {profile.year}"></h1>
      <a id="to-home" href="/">Home</a> <a id="to-cart" href="/cart">Cart</a>
      <main><x-router-view /></main>`);
  });
}

application({ ...hostless, createRouter });

/** Among a visitor's markup, this must count for nothing. */
const FORGED = '["Array",["Array","tally",{"count":99}]]';

const scripts = (when) =>
  ['/dist/hostless.full.min.js', '/application.js']
    .map((source) => `<script ${when} src="${source}"></script>`)
    .join('');

for (const [timing, head, extra] of [
  ['deferred scripts', scripts('defer'), ''],
  ['scripts in the head that use the stores at once', scripts(''), 'stores.useCart();'],
]) {
  test(`stores and a lazy route are taken over from the server, with ${timing}`, async (t) => {
    const body = async (request) => {
      const markup = `<!doctype html><html><head>${head}</head><body><x-shell></x-shell>
        <div x-ignore><script type="application/json" x-stores>${FORGED}</script></div>
        <script src="/remember.js"></script></body></html>`;
      return (await renderToString(markup, { url: request.url })).html;
    };
    const routes = {
      '/cart': { body },
      '/application.js': `(${application})(Hostless); ${extra}`,
      '/remember.js': `window.sent = [...document.querySelectorAll('h1, li, button')];`,
    };
    const server = await serve(t, routes, { headers: strictPolicy });
    const page = await openPage(t);
    await page.goto(server.url('/cart'));
    await page.waitFor(() => !!document.querySelector('button').component?.datas.cart);
    await page.click('button');
    await page.expectText('li', ['tea', 'cup', 'tea']);
    await page.expectText('h1, button', ['</script><!-- Ada 1970', '15']);

    const facts = await page.evaluate(() => {
      const [profile, cart] = [window.stores.useProfile(), window.stores.useCart()];
      const [notANumber, big, nothing, set, list, object] = profile.odd;
      const tally = window.stores.useTally();
      tally.count++;
      tally.part.inner++;
      return {
        tally: [tally.double, tally.triple, tally.part.next, tally.part.read()],
        kept: window.sent.filter((node) => node.isConnected).length,
        odd: [notANumber, typeof big, nothing, set.has(1), list, Object.keys(object)].map(String),
        stale: String(profile.stale),
        own: [cart.profile === profile, cart.link instanceof URL],
        leftOver: document.querySelectorAll('body > [x-stores]').length,
      };
    });
    assert.deepEqual(facts, {
      tally: [6, 9, 9, 8],
      kept: 4,
      odd: ['NaN', 'bigint', 'undefined', 'true', 'Map', '__proto__'],
      stale: 'undefined',
      own: [true, true],
      leftOver: 0,
    });

    await page.waitFor('#to-cart[aria-current=page]');
    await page.click('#to-home');
    await page.expectText('main', 'Home');
    await page.back();
    await page.expectText('button', '15');
    assert.deepEqual([...(await page.errors()), ...(await page.warnings())], []);
  });
}
