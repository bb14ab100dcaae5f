import { readFileSync } from 'node:fs';
import { engine, launchBrowser } from '../../test/support/engines.js';
import { bundleForPage } from './bundle.js';
import { readBuild } from './distribution.js';
import { startSite } from './site.js';

const style = readFileSync(new URL('../page/style.css', import.meta.url), 'utf8');

async function openTab(context, url) {
  const page = await context.newPage();
  let pageError;
  page.on('pageerror', (error) => (pageError ??= error));
  await page.goto(url);

  return {
    page,
    /** Calls a method of the page's `bench`. An uncaught error in the page fails the call. */
    async call(method, ...values) {
      const invoke = (name, list) => globalThis.bench[name](...list);
      const result = await page.evaluate(invoke, method, values).catch((error) => {
        pageError ??= error;
      });
      if (pageError) throw pageError;
      return result;
    },
    close: () => page.close(),
  };
}

export async function startBrowser() {
  if (engine !== 'chromium') throw new Error('The benchmark needs Chromium: unset TEST_BROWSER');
  const chromium = await launchBrowser();
  const site = await startSite();

  /**
   * Opens `app` under `driver`, after the hostless build that `library` names, if any.
   * `librarySource` stands in for that build; `markup` is in the page before any script runs.
   */
  async function open({ driver, app, library, librarySource, markup = '' }) {
    const scripts = [];
    if (library) scripts.push(site.publish(library, librarySource ?? readBuild(library)));
    scripts.push(site.publish('app.js', await bundleForPage(driver, app)));
    const html = `<!doctype html>
      <title>Benchmark</title><link rel="icon" href="data:,"><style>${style}</style>
      <div id="app">${markup}</div>
      ${scripts.map((url) => `<script src="${url}"></script>`).join('')}`;
    return openTab(chromium, site.publish('index.html', html));
  }

  return {
    version: await chromium.version(),
    open,
    /** Runs `use` in a page of its own. */
    async withPage(settings, use) {
      const tab = await open(settings);
      try {
        return await use(tab);
      } finally {
        await tab.close();
      }
    },
    async close() {
      await chromium.close();
      site.close();
    },
  };
}
