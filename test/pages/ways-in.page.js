import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { engine, openPage } from '../support/page.js';
import { file, serveDemo, strictPolicy } from '../support/server.js';

async function openDemo(t, path, { routes, viewport } = {}) {
  const server = await serveDemo(t, routes, { headers: strictPolicy });
  const page = await openPage(t, viewport);
  await page.goto(server.url(path));
  return page;
}

async function assertClean(page) {
  assert.deepEqual(await page.errors(), []);
  assert.deepEqual(await page.warnings(), []);
  const hosts = await page.evaluate(() =>
    [...document.querySelectorAll('*')]
      .map((element) => element.localName)
      .filter((name) => name.startsWith('x-')),
  );
  assert.deepEqual(hosts, []);
}

const amounts = '#ingredients td';

for (const build of ['min', 'core.min', 'full.min', 'dev']) {
  const routes = { '/dist/hostless.min.js': file(`dist/hostless.${build}.js`) };

  describe(`hostless.${build}.js under a strict policy`, () => {
    test('runs the script tag demo', async (t) => {
      const page = await openDemo(t, '/script-tag/', { routes });

      await page.click('#counters button:last-of-type');
      await page.expectText('#counters button', ['Clicked 0 times', 'Clicked 4 times']);

      const colour = () => getComputedStyle(document.querySelector('.sample')).backgroundColor;
      assert.equal(await page.evaluate(colour), 'rgb(66, 215, 190)');
      await page.type('#swatch input', '');
      await page.press('Home');
      await page.expectText('#swatch label', 'Hue: 0');
      assert.equal(await page.evaluate(colour), 'rgb(215, 66, 66)');

      await page.expectText('#packing [role=status]', '1 of 3 packed');
      await page.type('#packing form input', '<b>{map}</b>');
      await page.press('Enter');
      await page.expectText('#packing label', ['Passport', 'Charger', 'Raincoat', '<b>{map}</b>']);
      await page.click('#packing li:nth-of-type(3) input');
      await page.expectText('#packing [role=status]', '2 of 4 packed');
      await page.click('[aria-label="Remove Passport"]');
      await page.expectText('#packing .packed label', ['Raincoat']);
      await page.expectText('#packing label:has(:checked)', ['Raincoat']);
      for (const name of ['Charger', 'Raincoat', '<b>{map}</b>']) {
        await page.click(`[aria-label="Remove ${name}"]`);
      }
      await page.expectText('#packing [role=status]', 'Travelling light.');
      await assertClean(page);
    });

    test('runs the island demo', async (t) => {
      const page = await openDemo(t, '/island/', { routes });
      await page.click('#more');
      await page.expectText('#ingredients h2', 'Pancakes for 5');
      await page.expectText(amounts, ['250 g', '625 ml', '5', '37.5 g']);
      for (let clicks = 0; clicks < 4; clicks++) await page.click('#fewer');
      await page.expectText(amounts, ['50 g', '125 ml', '1', '7.5 g']);
      await page.waitFor('#fewer:disabled');
      await assertClean(page);
    });
  });
}

test('the island reads the same before its script has run', async (t) => {
  const page = await openDemo(t, '/island/', { routes: { '/island/islands.js': '' } });
  await page.expectText(`x-recipe ${amounts}`, ['200 g', '500 ml', '4', '30 g']);
  await page.waitFor('#more:disabled');
});

test('the module demo splits a bill and sets no global', async (t) => {
  const page = await openDemo(t, '/module/');
  await page.expectText('tbody > tr > .number', ['€22.00', '€6.50', '€7.00', '€0.00']);
  await page.waitFor('[aria-label="Fewer: Tiramisu"]:disabled');

  await page.click('[aria-label="More: Tiramisu"]');
  await page.click('[aria-label="Fewer: Green salad"]');
  await page.expectText('tfoot td', '€36.00');
  await page.click('fieldset button:last-of-type');
  await page.expectText('[aria-pressed=true]', ['20%']);
  await page.type('[type=range]', '');
  await page.press('ArrowRight');
  await page.expectText('.share', '€14.40');

  assert.equal(await page.evaluate(() => 'Hostless' in window || 'define' in window), false);
  await assertClean(page);
});

for (const path of ['/script-tag/', '/module/', '/island/']) {
  test(`${path} is linked from the index, fits a phone and passes axe`, async (t) => {
    const page = await openDemo(t, '/', { viewport: { width: 375, height: 700 } });
    await page.click(`main a[href="${path}"]`);
    await page.waitFor(`[aria-current][href="${path}"]`);
    await page.waitFor('main button:enabled');

    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    assert.deepEqual(await page.accessibilityViolations(), []);
    if (engine === 'chromium') {
      await page.setColorScheme('dark');
      assert.deepEqual(await page.accessibilityViolations(), []);
    }
  });
}
