import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../support/page.js';
import { serveDemo, strictPolicy } from '../support/server.js';

const NAMES = 'tbody > tr > th';
const EDIT_SENCHA = '[aria-label="Edit Sencha"]';

async function openTable(t) {
  const server = await serveDemo(t, undefined, { headers: strictPolicy });
  const page = await openPage(t, { width: 1024, height: 900 });
  await page.goto(server.url('/table/'));
  await page.expectText('[role=status]', '9 of 9 products');
  // Transitions last until the test ends them, so that a slow machine cannot miss one.
  await page.evaluate(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('[class*=-active], [class*=-move] { transition-duration: 100s !important }');
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  });
  return page;
}

const untilPlaying = (page, selector) =>
  page.waitFor((wanted) => document.querySelector(wanted)?.getAnimations().length, selector);

const untilStill = (page) =>
  page.waitFor(() => {
    for (const animation of document.getAnimations()) animation.finish();
    return !document.querySelector('[class*=-active], [class*=-move]');
  });

async function assertClean(page) {
  await untilStill(page);
  assert.deepEqual(await page.accessibilityViolations(), []);
  assert.deepEqual(await page.errors(), []);
}

test('the table filters and sorts its rows', async (t) => {
  const page = await openTable(t);
  await assertClean(page);
  await page.type('select', '');
  await page.press('End');
  await page.expectText(NAMES, ['Assam breakfast', 'Jasmine pearls', 'Sencha']);
  await untilStill(page);
  await page.evaluate(() => void (window.firstRow = document.querySelector('tbody > tr')));

  await page.click('thead th:nth-of-type(3) button');
  await page.expectText(NAMES, ['Assam breakfast', 'Sencha', 'Jasmine pearls']);
  await untilPlaying(page, '.product-move');
  await page.click('thead th:nth-of-type(3) button');
  await page.expectText('[aria-sort=descending]', ['Price']);
  await page.expectText(NAMES, ['Jasmine pearls', 'Sencha', 'Assam breakfast']);
  assert.equal(await page.evaluate(() => window.firstRow.sectionRowIndex), 2);

  await page.type('[type=search]', 'SEN');
  await page.expectText(NAMES, ['Sencha']);
  await page.keyboard.type('x');
  await page.expectText('tbody > tr', ['No product matches.']);
  await assertClean(page);
});

test('the table edits a row in a teleported, animated dialog', async (t) => {
  const page = await openTable(t);
  await page.type(EDIT_SENCHA, '');
  await page.press('Enter');
  await page.waitFor('#dialogs > dialog:modal');
  await untilPlaying(page, '.pop-enter-to');
  await assertClean(page);
  await page.type('[name=name]', 'dropped');
  await page.press('Escape');
  await untilPlaying(page, '.pop-leave-to');
  await untilStill(page);
  await page.expectText('dialog', []);
  assert.ok(await page.evaluate((button) => document.activeElement.matches(button), EDIT_SENCHA));

  await page.click(EDIT_SENCHA);
  await page.type('[name=stock]', '');
  await page.press('Control', 'a');
  await page.keyboard.type('0');
  await page.press('Enter');
  await untilStill(page);
  await page.expectText('dialog', []);
  const cells = ['Sencha', 'Tea', '€9.75', 'Sold out', 'Edit'];
  await page.expectText(`tr:has(${EDIT_SENCHA}) > *`, cells);
  await page.click('[type=checkbox]');
  await page.expectText('[role=status]', '7 of 9 products');
  await assertClean(page);
});
