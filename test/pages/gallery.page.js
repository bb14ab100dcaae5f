import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { engine, openPage } from '../support/page.js';
import { root, serveDemo, strictPolicy } from '../support/server.js';

async function openGallery(t, viewport) {
  const server = await serveDemo(t, {}, { headers: strictPolicy });
  const page = await openPage(t, viewport);
  await page.goto(server.url('/'));
  await page.waitFor('.demo a');
  return { page, server };
}

test('the gallery links every demo, and every link leads to a page', async (t) => {
  const { page, server } = await openGallery(t);
  const demos = readdirSync(join(root, 'demo')).filter((name) =>
    ['index.html', 'routes.mjs'].some((file) => existsSync(join(root, 'demo', name, file))),
  );
  const paths = await page.evaluate(() =>
    [...document.querySelectorAll('.demo a')].map((link) => link.pathname),
  );
  assert.deepEqual(paths.sort(), demos.map((name) => `/${name}/`).sort());
  for (const path of paths) assert.equal((await fetch(server.url(path))).status, 200, path);
});

test('the gallery shows what its example puts in the page', async (t) => {
  const { page } = await openGallery(t);
  await page.expectText('#held', '<button>Clicked 3 times</button>');
  await page.click('.specimen button');
  await page.expectText('#held', '<button>Clicked 4 times</button>');
  assert.deepEqual([await page.errors(), await page.warnings()], [[], []]);
});

for (const width of [340, 1280]) {
  test(`the gallery fits ${width} px and passes axe`, async (t) => {
    const { page } = await openGallery(t, { width });
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    assert.deepEqual(await page.accessibilityViolations(), []);
    if (engine === 'chromium') {
      await page.setColorScheme('dark');
      assert.deepEqual(await page.accessibilityViolations(), []);
    }
  });
}
