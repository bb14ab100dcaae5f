// Puppeteer cannot drive WebKit. This gives WebKitGTK's WebDriver the shape of a Puppeteer browser,
// as far as web-test-runner and the page tests use one.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { findMiniBrowser, findOnPath } from './executables.js';
import { freePort } from './free-port.js';
import { poll, readLoadState, untilReplaced } from './waiting.js';
import { createKeyboard, createMouse } from './webdriver-input.js';

export async function launchWebKit() {
  const binary = findMiniBrowser();
  if (!binary || !findOnPath('WebKitWebDriver') || !findOnPath('xvfb-run')) {
    throw new Error('WebKit tests need Linux with webkit2gtk-driver, xvfb and xauth installed.');
  }
  const port = await freePort();
  const command = ['WebKitWebDriver', `--port=${port}`];
  // A process group of its own lets the display, the driver and the browser be stopped together.
  const driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1600x1200x24', ...command], {
    detached: true,
    stdio: 'ignore',
  });
  const stop = () => driver.exitCode ?? driver.signalCode ?? process.kill(-driver.pid);
  process.once('exit', stop);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      signal: AbortSignal.timeout(90_000),
      body: method === 'POST' ? JSON.stringify(body ?? {}) : undefined,
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error} ${value.message}`);
    return value;
  }

  let sessionId;
  try {
    await poll(() => request('GET', '/status'), Boolean, 'WebKitWebDriver to start', 60_000);
    ({ sessionId } = await request('POST', '/session', {
      capabilities: {
        alwaysMatch: {
          // Any other strategy holds every command back while a page is still arriving.
          pageLoadStrategy: 'none',
          timeouts: { script: 60_000 },
          'webkitgtk:browserOptions': {
            binary,
            // A page that is frozen in the cache leaves the driver's script unanswered.
            args: ['--automation', '--enable-page-cache=false'],
          },
        },
      },
    }));
  } catch (error) {
    stop();
    throw error;
  }
  const send = (method, path, body) => request(method, `/session/${sessionId}${path}`, body);

  const browser = {
    isConnected: () => driver.exitCode === null && driver.signalCode === null,
    userAgent: async () => 'WebKit',
    defaultBrowserContext: () => browser,
    newPage: async () => page,
    async close() {
      await send('DELETE', '').catch(() => {});
      const exited = browser.isConnected() && once(driver, 'exit');
      stop();
      await exited;
    },
  };
  const page = createPage(browser, send);
  return browser;
}

function createPage(browser, send) {
  let url = 'about:blank';

  async function evaluate(code, ...args) {
    const expression = typeof code === 'function' ? `(${code})(...arguments)` : code;
    const { json, error } = await send('POST', '/execute/sync', {
      script: `return (async () => (${expression}))().then(
        (value) => ({ json: JSON.stringify(value) }),
        (error) => ({ error: String(error) }))`,
      args,
    });
    if (error) throw new Error(error);
    return json ? JSON.parse(json) : undefined;
  }

  return Object.assign(new EventEmitter(), {
    evaluate,
    keyboard: createKeyboard(send),
    mouse: createMouse(send),
    browser: () => browser,
    isClosed: () => !browser.isConnected(),
    url: () => url,
    async goto(address) {
      url = address;
      const before = await evaluate(readLoadState);
      await send('POST', '/url', { url });
      const withoutFragment = (text) => text.split('#')[0];
      if (url.includes('#') && withoutFragment(url) === withoutFragment(before.url)) return;
      await untilReplaced(evaluate, before);
    },
    // The session has one window, which the next test takes over.
    async close() {
      await send('DELETE', '/actions');
      await this.goto('about:blank');
      this.removeAllListeners();
    },
    async setViewport({ width, height }) {
      const frame = await send('GET', '/window/rect');
      const inner = await evaluate(() => ({ width: innerWidth, height: innerHeight }));
      if (inner.width === width && inner.height === height) return;
      await send('POST', '/window/rect', {
        width: width + frame.width - inner.width,
        height: height + frame.height - inner.height,
      });
    },
    async screenshot({ path }) {
      await writeFile(path, await send('GET', '/screenshot'), 'base64');
    },
  });
}
