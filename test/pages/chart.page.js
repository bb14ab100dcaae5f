import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../support/page.js';
import { serveDemo, strictPolicy } from '../support/server.js';

async function openChart(t, viewport) {
  const server = await serveDemo(t, {}, { headers: strictPolicy });
  const page = await openPage(t, viewport);
  await page.goto(server.url('/chart/'));
  await page.expectText('.region span', ['Europe', 'Americas', 'Asia']);
  return page;
}

test('the chart draws new readings into the same elements', async (t) => {
  const page = await openChart(t);
  await page.evaluate(() => {
    window.line = document.querySelector('polyline');
    window.reading = document.querySelector('.region strong').textContent;
    window.points = window.line.getAttribute('points');
  });
  await page.waitFor(() => document.querySelector('.region strong').textContent !== window.reading);
  const isRedrawn = () =>
    window.line.isConnected && window.line.getAttribute('points') !== window.points;
  assert.equal(await page.evaluate(isRedrawn), true);
  assert.deepEqual(await page.errors(), []);
  assert.deepEqual(await page.warnings(), []);
});

test('a visitor pauses the chart, hides a region and looks back', async (t) => {
  const page = await openChart(t, { width: 1024, height: 900 });
  await page.click('.chart button');
  await page.expectText('.chart button', 'Resume');

  await page.click('.region.europe input');
  await page.waitFor(() => document.querySelectorAll('.series').length === 2);
  await page.expectText('.chart .value', ['0', '100', '200', '300']);

  const now = await page.texts('.region strong');
  await page.type('.chart [type=range]', '');
  await page.press('Home');
  await page.expectText('.chart .badge', '60 s ago');
  assert.notDeepEqual(await page.texts('.region strong'), now);
  await page.hover('.chart svg');
  await page.expectText('.chart .badge', '31 s ago');

  assert.deepEqual(await page.accessibilityViolations(), []);
  assert.deepEqual(await page.errors(), []);
});

test('the chart fits a phone', async (t) => {
  const page = await openChart(t, { width: 375, height: 700 });
  await page.waitFor(() => {
    const svg = document.querySelector('.chart svg');
    return Math.abs(svg.viewBox.baseVal.width - svg.getBoundingClientRect().width) < 1;
  });
  const overflow = () =>
    document.documentElement.scrollWidth - document.documentElement.clientWidth;
  assert.equal(await page.evaluate(overflow), 0);
  assert.deepEqual(await page.errors(), []);
});
