import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { openPage } from '../support/page.js';
import { file, root, serve, serveDemo, strictPolicy } from '../support/server.js';

/** Runs in the page. */
function recordViolations() {
  window.violations = [];
  document.addEventListener('securitypolicyviolation', (event) =>
    window.violations.push(event.effectiveDirective),
  );
}

function defineCoreComponents() {
  define('card', (datas, render, style) => {
    style(($, bind) => `${$} { color: ${bind('colour')} }`);
    Object.assign(datas, {
      colour: 'rgb(1, 2, 3)',
      open: true,
      items: ['a', 'b'],
      size: { width: '40px' },
    });
    datas.recolour = () => (datas.colour = 'rgb(4, 5, 6)');
    render(`<section style="margin-left: 7px" x-style="size">
      <button x-on:click="recolour" x-show="open">Paint</button>
      <table><x-for var="items" key="item"><tr><td x-text="item" style="padding-left: 9px"></td></tr></x-for></table>
      <svg viewBox="0 0 1 1"><x-if var="open"><rect style="opacity: 0.5"/></x-if></svg></section>`);
  });
  define('island', (datas, render) => {
    datas.word = 'bound';
    render(datas.body);
  });
}

function defineOtherComponents() {
  const shadow = (datas, render, style) => {
    style(() => 'b { color: rgb(7, 8, 9) }');
    render(
      '<b x-for="n in 2" style="order: 3"><slot></slot></b><aside x-teleport="body" x-bind="{ style: \'order: 4\' }">far</aside>',
    );
  };
  define('shadow', shadow, { host: 'shadow' });
  Hostless.lazy('late', () => import('/late.js'), {
    loading: '<i style="order: 1">wait</i>',
    delay: 0,
  });
}

async function open(t, build, body, script, headers = strictPolicy) {
  const server = await serve(
    t,
    {
      '/': `<!doctype html><title>Test</title><script src="/record.js"></script>
      <script src="/dist/hostless.${build}.js"></script><script src="/app.js"></script>${body}`,
      '/record.js': `(${recordViolations})()`,
      '/app.js': script,
      '/late.js': 'export default (datas, render) => render("<h1>late</h1>")',
    },
    { headers },
  );
  const page = await openPage(t);
  await page.goto(server.url('/'));
  return page;
}

const styleOf = (page, selector, property) =>
  page.evaluate(
    (wanted, name) => getComputedStyle(document.querySelector(wanted))[name],
    selector,
    property,
  );

async function assertNoViolation(page) {
  assert.deepEqual(await page.errors(), []);
  assert.deepEqual(await page.evaluate(() => window.violations ?? []), []);
}

for (const build of ['core.min', 'min', 'full.min', 'dev']) {
  describe(`hostless.${build}.js under the strict policy`, () => {
    test('runs templates, islands and every kind of style', async (t) => {
      const body = '<x-card></x-card><x-island><p x-text="word"></p></x-island>';
      const page = await open(t, build, body, `(${defineCoreComponents})()`);
      await page.expectText('td, p', ['a', 'b', 'bound']);
      assert.equal(await styleOf(page, 'section', 'color'), 'rgb(1, 2, 3)');
      await page.click('button');
      assert.equal(await styleOf(page, 'section', 'color'), 'rgb(4, 5, 6)');
      assert.equal(await styleOf(page, 'section', 'marginLeft'), '7px');
      assert.equal(await styleOf(page, 'section', 'width'), '40px');
      assert.equal(await styleOf(page, 'td', 'paddingLeft'), '9px');
      assert.equal(await styleOf(page, 'rect', 'opacity'), '0.5');
      await assertNoViolation(page);
    });

    test(
      'runs shadow roots, teleports and lazy code',
      { skip: build === 'core.min' },
      async (t) => {
        const body = '<x-shadow>in</x-shadow><x-suspense><x-late></x-late></x-suspense>';
        const page = await open(t, build, body, `(${defineOtherComponents})()`);
        await page.expectText('h1', 'late');
        const inShadow = () => {
          const { color, order } = getComputedStyle(
            document.querySelector('x-shadow').shadowRoot.querySelector('b'),
          );
          return [color, order];
        };
        assert.deepEqual(await page.evaluate(inShadow), ['rgb(7, 8, 9)', '3']);
        assert.equal(await styleOf(page, 'aside', 'order'), '4');
        await assertNoViolation(page);
      },
    );
  });
}

test('a violation does not go unnoticed by these tests', async (t) => {
  const page = await open(t, 'min', '<p style="order: 1">text</p>', '');
  await page.waitFor(() => window.violations.length);
  assert.equal(await styleOf(page, 'p', 'order'), '0');
});

test('x-html takes what the page has vouched for, and never a plain string', async (t) => {
  const script = () => {
    Hostless.configure({ onError: (error) => (window.reported = error.message) });
    const policy = window.trustedTypes?.createPolicy('page', { createHTML: (text) => text });
    define('raw', (datas, render) => {
      Object.assign(datas, {
        plain: '<b>plain</b>',
        vouched: policy?.createHTML('<b>vouched</b>'),
      });
      render('<p x-html="plain"></p><p x-html="vouched"></p>');
    });
  };
  const headers = { 'content-security-policy': `${strictPolicy['content-security-policy']} page` };
  const page = await open(t, 'min', '<x-raw></x-raw>', `(${script})()`, headers);
  if (!(await page.evaluate(() => !!window.trustedTypes))) return t.skip('no Trusted Types');
  assert.deepEqual(await page.texts('b'), ['vouched']);
  assert.match(await page.evaluate(() => window.reported), /<x-raw> x-html="plain"/);
});

test('a nonce lets styles be a <style> element', async (t) => {
  const headers = { 'content-security-policy': "script-src 'self'; style-src 'nonce-abc'" };
  const script = `Hostless.configure({ nonce: 'abc' }); (${defineCoreComponents})()`;
  const page = await open(t, 'min', '<x-card></x-card>', script, headers);
  assert.equal(await styleOf(page, 'section', 'color'), 'rgb(1, 2, 3)');
  assert.equal((await page.texts('head style[x-scoped-stylesheet]')).length, 1);
  await assertNoViolation(page);
});

const demos = readdirSync(join(root, 'demo')).filter((name) =>
  ['index.html', 'routes.mjs'].some((entry) => existsSync(join(root, 'demo', name, entry))),
);

// The playground runs code that the visitor types, which is what the policy is there to forbid.
for (const demo of demos.filter((name) => name !== 'playground')) {
  for (const build of ['min', 'full.min', 'dev']) {
    // A page each, since leaving one fails the imports that it still has under way.
    test(`the ${demo} demo starts under the strict policy, with ${build} if that can run it`, async (t) => {
      const routes = { '/dist/hostless.min.js': file(`dist/hostless.${build}.js`) };
      if (build === 'dev') routes['/dist/hostless.full.min.js'] = routes['/dist/hostless.min.js'];
      const server = await serveDemo(t, routes, { headers: strictPolicy });
      const page = await openPage(t);
      await page.goto(server.url(`/${demo}/`));
      await page.waitFor(() =>
        [...document.querySelectorAll('*')].some((element) => element.component),
      );
      assert.deepEqual(await page.errors(), []);
    });
  }
}
