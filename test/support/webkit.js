// Puppeteer cannot drive WebKit. This gives WebKitGTK's WebDriver the shape of a Puppeteer browser,
// as far as web-test-runner and the page tests use one.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { findOnPath } from './executables.js';
import { freePort } from './free-port.js';
import { createKeyboard, createMouse } from './webdriver-input.js';

export async function launchWebKit() {
  if (!findOnPath('WebKitWebDriver') || !findOnPath('xvfb-run')) {
    throw new Error('WebKit tests need Linux with webkit2gtk-driver, xvfb and xauth installed.');
  }
  const port = await freePort();
  // A process group of its own lets the display, the driver and the browser be stopped together.
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1600x1200x24', 'WebKitWebDriver', `--port=${port}`],
    { detached: true, stdio: ['ignore', 'pipe', 'pipe'] },
  );
  const stop = () => driver.exitCode ?? driver.signalCode ?? process.kill(-driver.pid);
  process.once('exit', stop);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: method === 'POST' ? JSON.stringify(body ?? {}) : undefined,
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error} ${value.message}`);
    return value;
  }

  let sessionId;
  try {
    await untilListening(request);
    ({ sessionId } = await request('POST', '/session', {
      capabilities: {
        alwaysMatch: {
          timeouts: { script: 60_000, pageLoad: 60_000 },
          'webkitgtk:browserOptions': {
            args: ['--automation', '--enable-write-console-messages-to-stdout=true'],
          },
        },
      },
    }));
  } catch (error) {
    stop();
    throw error;
  }
  const send = (method, path, body) => request(method, `/session/${sessionId}${path}`, body);

  let page;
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
  page = createPage(browser, send);
  for (const input of [driver.stdout, driver.stderr]) {
    createInterface({ input }).on('line', (line) => forwardConsoleLine(page, line));
  }
  return browser;
}

async function untilListening(request) {
  for (let attempt = 0; ; attempt++) {
    try {
      return await request('GET', '/status');
    } catch (error) {
      if (attempt === 300) throw new Error('WebKitWebDriver did not start.', { cause: error });
      await sleep(100);
    }
  }
}

/** WebDriver has no console events, so they are read from what the browser prints. */
function forwardConsoleLine(page, line) {
  const [, type, text] = /CONSOLE (?:[A-Z]+ )?(ERROR|WARN) (.*)/.exec(line) ?? [];
  if (type) page.emit('console', { type: () => type.toLowerCase(), text: () => text });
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
    goto: (address) => send('POST', '/url', { url: (url = address) }),
    reload: () => send('POST', '/refresh'),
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
