// Drives a page from node:test, in the same way in every engine.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { after } from 'node:test';
import { isDeepStrictEqual, inspect } from 'node:util';
import { engine, launchBrowser } from './engines.js';
import { poll, readLoadState, untilReplaced } from './waiting.js';
import { readRecord } from './webkit-console.js';

export { engine };

const FLUSH_MARKER = 'end of the console so far';

let launched;
after(async () => (await launched?.catch(() => undefined))?.close());

/** Opens an empty page that lasts until the test ends. WebKit has only one at a time. */
export async function openPage(test, { width = 1024, height = 768 } = {}) {
  const browser = await (launched ??= launchBrowser());
  const driver = await browser.newPage();
  await driver.setViewport({ width, height });
  test.after(() => driver.close());
  return new Page(driver);
}

/** Runs in the page. Gives the middle of an element, once a click there would reach it. */
function clickablePoint(selector) {
  const element = document.querySelector(selector);
  if (!element) return 'no such element';
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const box = [...element.getClientRects()].find(({ width, height }) => width && height);
  if (!box) return 'it is hidden';
  const point = [Math.floor(box.x + box.width / 2), Math.floor(box.y + box.height / 2)];
  const hit = document.elementFromPoint(...point);
  return element.contains(hit) ? point : `it is covered by <${hit?.localName}>`;
}

class Page {
  #messages = [];
  #flushes = 0;

  constructor(driver) {
    /** The Puppeteer page, for what only Chromium or Firefox can do. */
    this.driver = driver;
    this.keyboard = driver.keyboard;
    this.mouse = driver.mouse;
    const record = (type, text) => this.#messages.push({ type, text });
    driver.on('pageerror', (error) => record('error', error?.message ?? String(error)));
    driver.on('console', (message) => record(message.type(), message.text()));
  }

  async goto(url) {
    await this.driver.goto(url);
  }

  /** Starts a navigation and returns once its document exists, which may still be loading. */
  async startLoading(url) {
    await this.#navigate((address) => location.assign(address), url);
  }

  async reload() {
    const before = await this.evaluate(readLoadState);
    await this.evaluate(() => void setTimeout(() => location.reload()));
    await untilReplaced((code) => this.evaluate(code), before);
  }

  back() {
    return this.#traverse(-1);
  }

  forward() {
    return this.#traverse(1);
  }

  async #traverse(steps) {
    await this.#navigate((delta) => history.go(delta), steps);
    await this.waitFor(() => document.readyState === 'complete');
  }

  /** Watches the address, as drivers disagree on whether a same-document step is a navigation. */
  async #navigate(action, argument) {
    const before = await this.url();
    await this.evaluate(`void setTimeout(${action}, 0, ${JSON.stringify(argument)})`);
    await poll(
      () => this.url(),
      (url) => url !== before,
      `the page to leave ${before}`,
    );
  }

  url() {
    return this.evaluate(() => location.href);
  }

  /** Runs a function in the page. Its arguments and its result must survive JSON. */
  evaluate(code, ...args) {
    return this.driver.evaluate(code, ...args);
  }

  /** Waits for a selector to match, or for a function in the page to give a truthy value. */
  waitFor(condition, ...args) {
    const read =
      typeof condition === 'string'
        ? () => this.evaluate((selector) => !!document.querySelector(selector), condition)
        : () => this.evaluate(condition, ...args);
    return poll(read, Boolean, condition);
  }

  /** The text of each match, with white space collapsed. */
  texts(selector) {
    return this.evaluate(
      (wanted) =>
        [...document.querySelectorAll(wanted)].map(({ textContent }) =>
          textContent.replace(/\s+/g, ' ').trim(),
        ),
      selector,
    );
  }

  async text(selector) {
    await this.waitFor(selector);
    return (await this.texts(selector))[0];
  }

  /** Waits until the first match has a text, or all matches have an array of texts. */
  async expectText(selector, expected) {
    await poll(
      () => this.texts(selector),
      (texts) => isDeepStrictEqual(Array.isArray(expected) ? texts : texts[0], expected),
      `${selector} to read ${inspect(expected)}`,
    );
  }

  #pointAt(selector) {
    const read = () => this.evaluate(clickablePoint, selector);
    return poll(read, Array.isArray, `${selector} to be clickable`);
  }

  /** A real click. The options are `button` and `count`. */
  async click(selector, options) {
    await this.mouse.click(...(await this.#pointAt(selector)), options);
  }

  async hover(selector) {
    await this.mouse.move(...(await this.#pointAt(selector)));
  }

  /** Focuses a field and types, with real key presses. */
  async type(selector, text) {
    await this.waitFor(selector);
    await this.evaluate((wanted) => document.querySelector(wanted).focus(), selector);
    await this.keyboard.type(text);
  }

  /** Presses a key or a chord: `press('Enter')`, `press('Control', 'a')`. */
  async press(...keys) {
    for (const key of keys) await this.keyboard.down(key);
    for (const key of keys.reverse()) await this.keyboard.up(key);
  }

  /** Uncaught errors and console errors since the page was opened. */
  errors() {
    return this.#logged('error');
  }

  warnings() {
    return this.#logged('warn');
  }

  async #logged(wantedType) {
    const messages = await (engine === 'webkit' ? this.evaluate(readRecord) : this.#flush());
    return messages.filter(({ type }) => type === wantedType).map(({ text }) => text);
  }

  async #flush() {
    // Messages arrive in order, so none is still under way once the marker is here.
    const marker = `${FLUSH_MARKER} (${++this.#flushes})`;
    await this.evaluate((text) => console.warn(text), marker);
    await poll(() => this.#messages.some(({ text }) => text.includes(marker)), Boolean, marker);
    return this.#messages.filter(({ text }) => !text.includes(FLUSH_MARKER));
  }

  /** What axe finds wrong with the page, one line for each rule. */
  async accessibilityViolations(options = {}) {
    const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
    await this.evaluate(`void (() => { ${axe}\n})()`);
    return this.evaluate(async (given) => {
      // Preloading fetches the stylesheets, which a strict policy or the request log would notice.
      const { violations } = await window.axe.run({ preload: false, ...given });
      return violations.map(
        ({ id, help, nodes }) => `${id}: ${help}: ${nodes.map(({ target }) => target).join(', ')}`,
      );
    }, options);
  }

  /** 'light' or 'dark'. Chromium only. */
  async setColorScheme(value) {
    await this.driver.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
  }

  async screenshot(path) {
    await this.driver.screenshot({ path, fullPage: true });
  }
}
