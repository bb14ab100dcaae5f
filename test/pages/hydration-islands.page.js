import assert from 'node:assert/strict';
import { test } from 'node:test';
import { define } from 'hostless';
import { renderToString } from 'hostless/server';
import { openPage } from '../support/page.js';
import { serve } from '../support/server.js';

const TRIGGERS = ['visible', 'idle', 'interaction', 'media:print'];
const islands = Array.from({ length: 20 }, (_, index) => ({ index, trigger: TRIGGERS[index % 4] }));
const on = (wanted) =>
  islands.filter(({ trigger }) => trigger === wanted).map(({ index }) => index);

function setup(datas, render, style) {
  style(($) => `${$} { display: inline-block; padding: 1em }`);
  Object.assign(datas, { count: 0, words: ['a', 'b'] });
  render(`
    <span x-id="island-{index}"><button x-on:click="count++" x-text="count"></button>
      <i x-for="word in words" x-text="word"></i> <b x-show="count">more</b></span>
  `);
}

/** Lets the test say when the browser is idle, and what a media query answers. */
function takeControl() {
  const idlers = [];
  const query = Object.assign(new EventTarget(), { matches: false });
  window.requestIdleCallback = (callback) => idlers.push(callback);
  window.cancelIdleCallback = () => {};
  window.matchMedia = () => query;
  window.fire = {
    idle: () => idlers.forEach((callback) => callback()),
    media: () => Object.assign(query, { matches: true }).dispatchEvent(new Event('change')),
    visible: () => document.querySelector('footer').scrollIntoView(),
  };
  window.boxes = () =>
    [...document.querySelectorAll('span, span *, hr')].map((element) => [
      element.offsetLeft,
      element.offsetTop,
      element.offsetWidth,
      element.offsetHeight,
    ]);
}

test('20 islands fetch no code before their triggers, and shift no layout', async (t) => {
  for (const { index } of islands) define(`island-${index}`, setup);
  const hostOf = ({ index, trigger }) =>
    `<x-island-${index} index="${index}" x-load="${trigger}"></x-island-${index}>`;
  const hosts = (below) =>
    islands.filter(({ trigger }) => (trigger === 'visible') === below).map(hostOf);
  const { html, css } = await renderToString(
    `<main>${hosts(false).join('text')}<hr></main><footer>${hosts(true).join('')}<hr></footer>`,
  );
  const server = await serve(t, {
    '/': `<!doctype html><style>main { height: 300vh }</style>${css}
      <script>(${takeControl})()</script>${html}<script>window.before = boxes()</script>
      <script src="/dist/hostless.full.min.js"></script>
      <script>
        for (let n = 0; n < 20; n++) Hostless.lazy('island-' + n, () => import('/code/' + n + '.js'));
      </script>`,
    '/code/*': `export default ${setup}`,
  });
  const page = await openPage(t);
  await page.goto(server.url());

  const due = [];
  const expectAwake = async (indexes) => {
    due.push(...indexes);
    await page.waitFor(
      (all) => all.every((n) => document.querySelector(`#island-${n}`).component?.nodes.length),
      due,
    );
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 100)));
    const fetched = server.requests.filter((path) => path.startsWith('/code/'));
    assert.deepEqual(fetched.sort(), due.map((index) => `/code/${index}.js`).sort());
    const [before, now] = await page.evaluate(() => [window.before, window.boxes()]);
    assert.deepEqual(now, before);
  };
  const fire = (name) => page.evaluate((given) => void window.fire[given](), name);

  await expectAwake([]);
  await fire('idle');
  await expectAwake(on('idle'));
  await fire('media');
  await expectAwake(on('media:print'));
  for (const index of on('interaction')) {
    await page.click(`#island-${index} i`);
    await expectAwake([index]);
  }
  await fire('visible');
  await expectAwake(on('visible'));
  assert.equal(due.length, 20);
  await page.click('#island-0 button');
  await page.expectText('#island-0 button', '1');
  assert.deepEqual([...(await page.errors()), ...(await page.warnings())], []);
});
