import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engine, openPage } from '../support/page.js';
import { file, serveDemo, strictPolicy } from '../support/server.js';

const teaNames = ['Sencha', 'Dragon Well', 'Assam', 'Darjeeling', 'Rooibos', 'Peppermint'];

async function openShop(t, path, { routes, viewport } = {}) {
  const server = await serveDemo(t, routes, { headers: strictPolicy });
  const page = await openPage(t, viewport);
  await page.goto(server.url(path));
  return { server, page };
}

async function assertClean(page) {
  assert.deepEqual(await page.errors(), []);
  assert.deepEqual(await page.warnings(), []);
}

test('links, Back and Forward change the page without loading one', async (t) => {
  const { server, page } = await openShop(t, '/app/');
  await page.expectText('.tea h2', teaNames);
  await page.click('.tabs a[href$=black]');
  await page.expectText('.tea h2', ['Assam', 'Darjeeling']);
  await page.expectText('.tabs [aria-current=page]', ['black']);
  await page.click('.tea h2 a');
  await page.expectText('h1', 'Assam');
  await page.click('#to-brewing');
  await page.expectText('#brewing dd', ['100 °C', '4 min', '3 g']);
  assert.equal(await page.url(), server.url('/app/teas/assam/brewing'));
  assert.equal(await page.evaluate(() => document.title), 'Assam - Tea shop');

  await page.back();
  await page.waitFor('#story');
  await page.back();
  await page.expectText('.tea h2', ['Assam', 'Darjeeling']);
  await page.forward();
  await page.expectText('h1', 'Assam');
  const pageLoads = server.requests.filter((path) => !/\.|\/api\//.test(path));
  assert.deepEqual(pageLoads, ['/app/']);
  await assertClean(page);
});

test('the basket is shared, fetched when first visited, and outlasts a reload', async (t) => {
  const { server, page } = await openShop(t, '/app/');
  await page.click('.tea .add');
  await page.click('.tea:nth-of-type(3) h2 a');
  await page.click('article.columns .add');
  await page.expectText('#in-basket', '1 in your basket');
  await page.expectText('#basket-count', '2');
  assert.ok(!server.requests.includes('/app/basket-page.js'));

  await page.click('#to-basket');
  await page.expectText('tbody a', ['Sencha', 'Assam']);
  await page.waitFor('#to-basket[aria-current=page]');
  await page.click('.more');
  await page.expectText('#total', '€23.50');
  await page.reload();
  await page.expectText('#total', '€23.50');
  await page.expectText('#basket-count', '3');
  for (let clicks = 0; clicks < 3; clicks++) await page.click('.fewer');
  await page.waitFor('#empty');
  await assertClean(page);
});

test('deep links: a nested route, a redirect and an unknown address', async (t) => {
  const { server, page } = await openShop(t, '/app/teas/sencha/brewing/');
  await page.expectText('#brewing dd', ['75 °C', '1 min', '4 g']);
  await page.goto(server.url('/app/teas?kind=herbal'));
  await page.expectText('.tea h2', ['Rooibos', 'Peppermint']);
  assert.equal(await page.url(), server.url('/app/?kind=herbal'));
  await page.goto(server.url('/app/thé/100%'));
  await page.expectText('main code', '/thé/100%');
  await assertClean(page);
  await page.click('.brand');
  await page.expectText('h1', 'Components that leave no wrapper');
});

test('a request shows that it is loading, that it failed, and can be tried again', async (t) => {
  let answer;
  const gate = new Promise((resolve) => (answer = resolve));
  const routes = {
    '/app/api/teas/slow': async (request, response) => {
      await gate;
      response.writeHead(404).end('{"message":"Sold out."}');
    },
  };
  const { page } = await openShop(t, '/app/teas/slow', { routes });
  await page.expectText('#loading', 'Loading…');
  answer();
  await page.expectText('[role=alert] p', 'Sold out.');

  await page.click('#outage');
  await page.click('#to-teas');
  await page.expectText('[role=alert] p', 'The stock room is not answering.');
  await page.click('#outage');
  await page.click('#retry');
  await page.expectText('.tea h2', teaNames);
});

test('a lazy route that fails leaves the page, and the next click fetches it', async (t) => {
  let isDown = true;
  const { body } = file('demo/app/basket-page.js');
  const routes = {
    '/app/basket-page.js': async (request, response) => {
      if (isDown) response.writeHead(503).end();
      else response.writeHead(200, { 'content-type': 'text/javascript' }).end(await body());
    },
  };
  const { server, page } = await openShop(t, '/app/', { routes });
  await page.expectText('.tea h2', teaNames);
  await page.click('#to-basket');
  await page.waitFor('#failure');
  assert.equal(await page.url(), server.url('/app/'));
  assert.deepEqual(await page.texts('.tea h2'), teaNames);

  isDown = false;
  await page.click('#to-basket');
  await page.waitFor('#empty');
  assert.deepEqual(await page.texts('#failure'), []);
});

test('Back and a reload return to the scroll position once the data is there', async (t) => {
  const { page } = await openShop(t, '/app/', { viewport: { width: 500, height: 600 } });
  const isAt = (top) => Math.abs(scrollY - top) < 2;
  await page.hover('.tea:nth-of-type(5) h2 a');
  const top = await page.evaluate(() => scrollY);
  assert.ok(top > 1000);
  await page.click('.tea:nth-of-type(5) h2 a');
  await page.expectText('h1', 'Rooibos');
  assert.equal(await page.evaluate(() => scrollY), 0);
  await page.press('Tab');
  assert.equal(await page.evaluate(() => document.activeElement.className), 'brand');

  await page.back();
  await page.waitFor(isAt, top);
  await page.reload();
  await page.waitFor(isAt, top);
});

test('axe finds nothing wrong on any page', async (t) => {
  const { page } = await openShop(t, '/app/');
  const check = async (selector) => {
    await page.waitFor(selector);
    for (const scheme of engine === 'chromium' ? ['dark', 'light'] : [undefined]) {
      if (scheme) await page.setColorScheme(scheme);
      assert.deepEqual(await page.accessibilityViolations(), [], `${selector} ${scheme}`);
    }
  };
  await check('.tea');
  await page.click('.tea .add');
  await page.click('.tea h2 a');
  await check('#story');
  await page.click('#to-basket');
  await check('#total');
  await page.click('#outage');
  await page.click('tbody a');
  await check('#retry');
});
