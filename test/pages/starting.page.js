// How components start on real pages: script timing, slow networks, and other scripts.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { openPage } from '../support/page.js';
import { serve } from '../support/server.js';
import { openStream } from '../support/stream.js';

const DEFINITIONS = `
  window.setups ??= 0;
  define('inner', (datas, render) => render('<b x-text="{word}!"></b>'));
  define('card', (datas, render) => {
    window.setups++;
    render('<p x-title="user.name" x-append="body"></p>');
  });`;

const card = (title) =>
  `<x-card title="${title}" datas-user='{"name":"Ada"}'><i x-text="title"></i><x-inner x-word="title"></x-inner></x-card>`;
const rendered = (title) => `<p title="Ada"><i>${title}</i><b>${title}!</b></p>`;

const readMain = () => document.querySelector('main').innerHTML.replaceAll('<!---->', '');

async function visit(t, routes) {
  const server = await serve(t, { '/definitions.js': DEFINITIONS, ...routes });
  const page = await openPage(t);
  await page.goto(server.url('/'));
  return page;
}

const stream = (t, start) => openStream(t, start, { '/definitions.js': DEFINITIONS });

for (const build of ['hostless.min.js', 'hostless.core.min.js']) {
  const library = (attributes = '') => `<script src="/dist/${build}" ${attributes}></script>`;
  const definitions = (attributes = '') => `<script src="/definitions.js" ${attributes}></script>`;
  const main = `<main>${card('parsed')}</main>`;
  const head = `<head>${library()}${definitions()}</head>`;

  describe(`${build} gives the same page with scripts`, () => {
    const addLater = `<script>
      const add = (src, onload) => document.head.append(Object.assign(document.createElement('script'), { src, onload }));
      addEventListener('load', () => add('/dist/${build}', () => add('/definitions.js')));
    </script>`;

    for (const [timing, markup] of Object.entries({
      'in the head': head + main,
      'at the end of the body': main + library() + definitions(),
      deferred: library('defer') + definitions('defer') + main,
      'as a module': library() + definitions('type="module"') + main,
      'loaded asynchronously': library() + definitions('async') + main,
      'added later': main + addLater,
      'loaded twice': head + main + library() + definitions(),
    })) {
      test(timing, async (t) => {
        const page = await visit(t, { '/': `<!doctype html>${markup}` });
        await page.waitFor('main b');
        const html = await page.evaluate((written) => {
          const main = document.querySelector('main');
          main.appendChild(document.createElement('div')).innerHTML = written;
          const host = document.createElement('x-card');
          host.title = 'made';
          host.setAttribute('datas-user', '{"name":"Ada"}');
          host.innerHTML = '<i x-text="title"></i><x-inner x-word="title"></x-inner>';
          main.append(host);
          return main.innerHTML.replaceAll('<!---->', '');
        }, card('written'));
        assert.equal(
          html,
          `${rendered('parsed')}<div>${rendered('written')}</div>${rendered('made')}`,
        );
        assert.equal(await page.evaluate(() => window.setups), 3);
        assert.deepEqual(await page.errors(), []);
        assert.equal((await page.warnings()).length, timing === 'loaded twice' ? 2 : 0);
      });
    }
  });

  describe(`${build} on a page that is still arriving`, () => {
    const setups = (page) => page.evaluate(() => window.setups);

    test('starts an island after its own end tag, and before the end of the page', async (t) => {
      const { page, send, end } = await stream(
        t,
        `${head}<main>${card('first')}<x-card title="second"><i x-text="title">a</i>`,
      );
      await page.expectText('main > p', 'firstfirst!');
      await send('<u x-text="title">b</u>', 'u');
      assert.equal(await setups(page), 1);
      await send('</x-card><div><span>after</span></div>', 'span');
      await page.expectText('p u', 'second');
      assert.equal(await page.evaluate(() => document.readyState), 'loading');

      await send('<x-card title="last"><s x-text="title"></s>', 's');
      assert.equal(await setups(page), 2);
      end('</x-card>');
      await page.expectText('p s', 'last');
      assert.deepEqual(await page.errors(), []);
    });

    test('does not take what other scripts append for the end of an island', async (t) => {
      const { page, send, end } = await stream(t, `${head}<main><x-card title="whole"><i>a</i>`);
      await page.waitFor('i');
      await page.evaluate(() => {
        const banner = Object.assign(document.createElement('aside'), {
          innerHTML: '<b>Cookies?</b>',
        });
        document.body.append(banner, document.createElement('script'));
      });
      await send('<script>window.early = window.setups</script><u x-text="title"></u>', 'u');
      await send('</x-card></main>\n', 'p u');
      assert.deepEqual(
        [await page.evaluate(() => window.early), await page.text('p')],
        [0, 'awindow.early = window.setupswhole'],
      );
      end();
    });

    test('starts a host that is moved meanwhile once', async (t) => {
      const { page, send, end } = await stream(
        t,
        `${head}<main></main><div><x-card title="moved"><i x-text="title"></i>`,
      );
      await page.waitFor('i');
      await page.evaluate(() =>
        document.querySelector('main').append(document.querySelector('x-card')),
      );
      await send('<u x-text="title"></u>', 'u');
      end('</x-card></div>');
      await page.expectText('main > p', 'movedmoved');
      assert.equal(await setups(page), 1);
    });

    test('has started a host by the time the next script runs', async (t) => {
      const page = await visit(t, {
        '/': `<!doctype html>${head}${main}<script>window.seen = (${readMain})()</script>`,
      });
      assert.equal(await page.evaluate(() => window.seen), rendered('parsed'));
    });
  });

  describe(`the globals of ${build}`, () => {
    const readDefine = () =>
      window.define === Hostless.define
        ? 'ours'
        : typeof window.define + (window.define?.amd ?? '');

    for (const [situation, markup, expected] of [
      ['an empty page', library(), 'ours'],
      ['data-no-global', library('data-no-global'), 'undefined'],
      [
        'an AMD loader',
        `<script>function define() {} define.amd = ' amd'</script>${library()}`,
        'function amd',
      ],
      ['elements with those ids', `<p id="define"></p><p id="Hostless"></p>${library()}`, 'ours'],
      [
        'another build after it',
        `${library('data-no-global')}<script src="/dist/hostless.full.min.js"></script>`,
        'ours',
      ],
    ]) {
      test(`with ${situation}`, async (t) => {
        const use = `<script>Hostless.define('it', (_, render) => render('<b x-text="1"></b>'))</script>`;
        const page = await visit(t, {
          '/': `<!doctype html>${markup}<main><x-it></x-it></main>${use}`,
        });
        assert.equal(await page.evaluate(readDefine), expected);
        assert.equal(await page.evaluate(() => 'createRouter' in Hostless), false);
        assert.equal(await page.evaluate(readMain), '<b>1</b>');
        assert.deepEqual(await page.errors(), []);
      });
    }

    test('are only Hostless and define', async (t) => {
      const before =
        '<script>{ const known = Object.keys(window); onload = () => (document.title = Object.keys(window).filter((name) => !known.includes(name) && /^[a-z]/i.test(name))) }</script>';
      const page = await visit(t, { '/': `<!doctype html>${before}${library()}` });
      assert.equal(await page.evaluate(() => document.title), 'Hostless,define');
    });
  });
}

test('a host waits for the one around it that a load handler defines', async (t) => {
  let release;
  const libraryHasRun = new Promise((resolve) => (release = resolve));
  const page = await visit(t, {
    '/': `<!doctype html><x-outer><x-inner></x-inner></x-outer><img src="/slow.png"><script>
      addEventListener('load', () =>
        define('outer', (datas, render) => (Hostless.provide('word', 'given'), render(datas.body))));
      const onload = () => {
        define('inner', (_, render) => render('<b>' + Hostless.inject('word', 'missing') + '</b>'));
        fetch('/ran');
      };
      addEventListener('DOMContentLoaded', () => document.head.append(
        Object.assign(document.createElement('script'), { src: '/dist/hostless.min.js', onload })));
    </script>`,
    '/ran': { body: () => (release(), '') },
    '/slow.png': { body: () => libraryHasRun.then(() => '') },
  });
  await page.expectText('b', 'given');
});

test('a row keeps its focus in a shadow root on the body, without moveBefore', async (t) => {
  const page = await visit(t, {
    '/': '<!doctype html><body><script src="/dist/hostless.min.js"></script>',
  });
  const focused = await page.evaluate(() => {
    delete Element.prototype.moveBefore;
    const root = document.body.attachShadow({ mode: 'open' });
    Hostless.define('list', (_, render) =>
      render('<div><input x-for="id in ids" x-key="id" x-id="id"></div>'),
    );
    const { datas } = Hostless.mount('list', root, { ids: ['a', 'b', 'c'] });
    root.getElementById('c').focus();
    datas.ids = ['c', 'a', 'b'];
    return root.activeElement?.id;
  });
  assert.equal(focused, 'c');
});
