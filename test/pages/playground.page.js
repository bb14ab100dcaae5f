import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { examples } from '../../demo/playground/examples.js';
import { encode } from '../../demo/playground/share.js';
import { engine, openPage } from '../support/page.js';
import { serveDemo } from '../support/server.js';

const LONGER_THAN_A_TYPING_PAUSE = 1000;
const counters = (...counts) =>
  counts.map((count) => `<button style-ref="x0">Clicked ${count} times</button>`);
const DOM = '#dom .cm-line';

async function openPlayground(t, hash = '', viewport = { width: 1280, height: 900 }) {
  const server = await serveDemo(t);
  const page = await openPage(t, viewport);
  await page.goto(server.url(`/playground/${hash}`));
  await page.waitFor('#script .cm-line');
  return page;
}

async function openProgram(t, { markup = '', script = '' }, viewport) {
  return openPlayground(t, `#code=${await encode({ markup, script })}`, viewport);
}

function expectToHold(page, selector, text) {
  const holds = (wanted, part) => document.querySelector(wanted)?.textContent.includes(part);
  return page.waitFor(holds, selector, text);
}

async function replaceText(page, pane, text) {
  await page.click(`${pane} .cm-line`);
  await page.press('Control', 'a');
  await page.keyboard.type(text);
}

test('the DOM pane follows the result, which a keyboard can reach', async (t) => {
  const page = await openPlayground(t);
  await page.expectText(DOM, counters(0, 3));
  await page.click('#script .cm-line');
  await page.press('Tab');
  await page.press('Enter');
  await page.expectText(DOM, counters(1, 3));
  assert.deepEqual([await page.errors(), await page.warnings()], [[], []]);
});

test('an edit runs by itself, and its address opens it again', async (t) => {
  const page = await openPlayground(t);
  await replaceText(page, '#markup', 'café <x-counter start=7>');
  await page.expectText(DOM, ['café', ...counters(7)]);
  await page.expectText('#example :checked', 'Your own code');
  await page.click('#share');
  await expectToHold(page, '[role=status]', 'ink');
  assert.match(await page.url(), /#code=[\w-]+$/);

  await page.reload();
  await page.expectText(DOM, ['café', ...counters(7)]);
});

test('with "Run as I type" off, an edit waits for Run or Ctrl+Enter', async (t) => {
  const page = await openPlayground(t);
  await page.expectText(DOM, counters(0, 3));
  await page.click('#live');
  await replaceText(page, '#markup', 'one');
  await page.waitFor(() => location.hash.startsWith('#code='));
  await sleep(LONGER_THAN_A_TYPING_PAUSE);
  await page.expectText(DOM, counters(0, 3));
  await page.press('Control', 'Enter');
  await page.expectText(DOM, ['one']);
  await replaceText(page, '#markup', 'two');
  await page.click('#run');
  await page.expectText(DOM, ['two']);
});

test('every example runs cleanly, and Back returns to the code before it', async (t) => {
  const results = {
    counter: 'Clicked 3 times',
    list: '<p>2 to do</p>',
    rows: '<th>Mars</th>',
    slots: '<span>From Ada</span>',
    island: 'x-load="interaction"',
    store: 'In the basket: nothing',
    view: '3 out of 5',
  };
  const page = await openProgram(t, { markup: 'mine' }, { width: 1280, height: 1100 });
  for (const { name, title } of examples) {
    await page.expectText(DOM, ['mine']);
    await page.evaluate((value) => {
      const select = document.querySelector('#example');
      select.value = value;
      select.dispatchEvent(new Event('change'));
    }, name);
    await expectToHold(page, '#dom', results[name]);
    await page.expectText('#example :checked', title);
    await page.expectText('.messages', 'No errors or warnings.');
    await page.back();
  }
});

test('logs, warnings and errors are shown as text, and an error leads to its line', async (t) => {
  const page = await openProgram(t, {
    markup: '<x-broken></x-broken>',
    script: `console.log('<b>sum</b>', { total: 3 });
      define('broken', () => {
        throw new Error('no fuel');
      });
      define('broken', () => {});`,
  });
  await page.expectText('[data-level=log] span', ['<b>sum</b> {"total":3}']);
  await expectToHold(page, '[data-level=warning]', '<x-broken> is already defined');
  assert.match(await page.text('[data-level=error]'), /<x-broken>.*no fuel/);
  // WebKit's stacks do not name an inline script.
  if (engine === 'webkit') return;
  await page.click('[data-level=error] button');
  await page.expectText('#script .cm-focused .cm-activeLine', "throw new Error('no fuel');");
});

test('a syntax error is shown until it is mended', async (t) => {
  const page = await openProgram(t, { script: '\nlet = = 1;' });
  await expectToHold(page, '[data-level=error]', 'SyntaxError');
  await replaceText(page, '#script', 'document.body.textContent = 6 * 7');
  await page.expectText(DOM, ['42']);
  await page.expectText('.messages', 'No errors or warnings.');
});

test('a loop that never ends is stopped, and other loops run as written', async (t) => {
  const page = await openProgram(t, {
    script: `let text = '';
      outer: for (const row of 'ab') for (let n = 0; ; n++) { if (n > 1) continue outer; text += row + n }
      do text += '!'; while (text.length < 10)
      document.body.append(text);
      while (true);`,
  });
  await expectToHold(page, '[data-level=error]', 'was stopped');
  await page.expectText(DOM, ['a0a1b0b1!!']);
});

test('a program cannot reach the playground, and a form does not leave the result', async (t) => {
  const page = await openProgram(t, {
    markup: '<form action="/"></form>',
    script: 'document.forms[0].requestSubmit(); parent.document.title = "reached";',
  });
  await expectToHold(page, '[data-level=error]', 'SecurityError');
  await page.expectText('[data-level=warning] span', 'The playground does not send forms.');
  assert.equal(await page.evaluate(() => document.title), 'Playground - hostless');
});

const code = await encode(examples[1]);
for (const [kind, hash] of [
  ['cut short', `#code=${code.slice(0, -12)}`],
  [
    'altered',
    `#code=${code.slice(0, 60)}${[...code.slice(60, 70)].reverse().join('')}${code.slice(70)}`,
  ],
  ['not base 64', '#code=%%%'],
  ['not a program', `#code=${await encode({ markup: 1 })}`],
  ['for an unknown example', '#example=none'],
]) {
  test(`a link that is ${kind} gets a message, and stays in the address bar`, async (t) => {
    const page = await openPlayground(t, hash);
    await expectToHold(page, '[role=alert]', 'This link is damaged');
    await page.expectText(DOM, counters(0, 3));
    await sleep(LONGER_THAN_A_TYPING_PAUSE);
    assert.equal(await page.evaluate(() => location.hash), hash);
  });
}

for (const width of [340, 1280]) {
  test(`the playground fits ${width} px and passes axe`, async (t) => {
    const script = `${examples[1].script} console.warn('careful'); missing();`;
    const page = await openProgram(t, { ...examples[1], script }, { width });
    await page.waitFor('[data-level=error]');
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    assert.deepEqual(await page.accessibilityViolations({ iframes: false }), []);
    if (engine === 'chromium') {
      await page.setColorScheme('dark');
      assert.deepEqual(await page.accessibilityViolations({ iframes: false }), []);
    }
  });
}
