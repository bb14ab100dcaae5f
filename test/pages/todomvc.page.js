import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../support/page.js';
import { serveDemo, strictPolicy } from '../support/server.js';

const TITLES = '.todo-list label';
const row = (position, part) => `.todo-list li:nth-of-type(${position}) ${part}`;

async function openTodos(t, ...titles) {
  const server = await serveDemo(t, undefined, { headers: strictPolicy });
  const page = await openPage(t);
  await page.goto(server.url('/todomvc/'));
  for (const title of titles) {
    await page.type('.new-todo', title);
    await page.press('Enter');
  }
  return page;
}

async function assertClean(page) {
  assert.deepEqual(await page.accessibilityViolations(), []);
  assert.deepEqual(await page.errors(), []);
}

test('TodoMVC adds, completes and removes todos', async (t) => {
  const page = await openTodos(t, ' Milk ', '<b>{eggs}</b>', 'Bread', ' ');
  await page.expectText(TITLES, ['Milk', '<b>{eggs}</b>', 'Bread']);
  await page.click('[for=toggle-all]');
  await page.expectText('.todo-count', '0 items left');
  await page.click(row(2, '.toggle'));
  await page.expectText('.todo-count', '1 item left');
  assert.equal(await page.evaluate(() => document.querySelector('.toggle-all').checked), false);
  await assertClean(page);

  await page.click('.clear-completed');
  await page.expectText(TITLES, ['<b>{eggs}</b>']);
  await page.hover(TITLES);
  await page.click('.destroy');
  await page.expectText('.main, .footer', []);
  await assertClean(page);
});

test('TodoMVC edits a todo with the mouse or the keyboard', async (t) => {
  const page = await openTodos(t, 'One', 'Two');
  const retype = async (text) => {
    await page.waitFor('.editing .edit');
    await page.press('Control', 'a');
    await page.press('Backspace');
    if (text) await page.keyboard.type(text);
  };
  await page.click(row(1, 'label'), { count: 2 });
  await retype(' Saved ');
  await assertClean(page);
  await page.press('Enter');
  await page.expectText(TITLES, ['Saved', 'Two']);

  await page.press('Enter');
  await retype('Dropped');
  await page.press('Escape');
  await page.expectText('.edit', []);
  await page.expectText(TITLES, ['Saved', 'Two']);

  await page.click(row(2, 'label'), { count: 2 });
  await retype('Blurred');
  await page.click('.new-todo');
  await page.expectText(TITLES, ['Saved', 'Blurred']);

  await page.click(row(1, 'label'), { count: 2 });
  await retype('');
  await page.press('Enter');
  await page.expectText(TITLES, ['Blurred']);
  assert.deepEqual(await page.errors(), []);
});

test('TodoMVC filters by the address, and keeps its todos through a reload', async (t) => {
  const page = await openTodos(t, 'One', 'Two', 'Three');
  await page.click('[href="#/active"]');
  await page.expectText('.selected', 'Active');
  await page.click(row(2, '.toggle'));
  await page.expectText(TITLES, ['One', 'Three']);
  await page.click('[href="#/completed"]');
  await page.expectText(TITLES, ['Two']);
  await page.back();
  await page.expectText(TITLES, ['One', 'Three']);
  await page.reload();
  await page.expectText(TITLES, ['One', 'Three']);
  await page.click('[href="#/"]');
  await page.expectText('.completed label', ['Two']);

  await page.evaluate(() => localStorage.setItem('todos-hostless', '{broken'));
  await page.reload();
  await page.type('.new-todo', 'Afresh');
  await page.press('Enter');
  await page.expectText(TITLES, ['Afresh']);
  assert.deepEqual(await page.errors(), []);
});
