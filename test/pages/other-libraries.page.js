import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../support/page.js';
import { serve } from '../support/server.js';

async function open(t, body, script, library) {
  const server = await serve(t, {
    '/': `<!doctype html><title>Test</title><body>${body}
      ${library ? `<script src="/node_modules/${library}"></script>` : ''}
      <script src="/dist/hostless.min.js"></script><script>(${script})()</script>`,
  });
  const page = await openPage(t);
  await page.goto(server.url('/'));
  return page;
}

async function drag(page, from, to) {
  const middleOf = (selector) => {
    const { x, y, height } = document.querySelector(selector).getBoundingClientRect();
    return [x + 20, y + height / 2];
  };
  const [x, start] = await page.evaluate(middleOf, from);
  const [, end] = await page.evaluate(middleOf, to);
  await page.mouse.move(x, start);
  await page.mouse.down();
  for (let step = 1; step <= 8; step++) {
    await page.mouse.move(x, start + ((end - start) * step) / 7.5);
    // SortableJS looks at the pointer every 50 ms.
    await new Promise((resolve) => setTimeout(resolve, 70));
  }
  await page.mouse.up();
}

test('SortableJS: rows are dragged, the array follows, and later updates are right', async (t) => {
  const script = () => {
    window.unmounts = 0;
    define('row', (datas, render) => {
      Hostless.onUnmount(() => window.unmounts++);
      render('<li style="height: 50px" x-id="label" x-text="{index}{label}"></li>');
    });
    define('list', function (datas, render) {
      window.list = datas;
      datas.items = ['a', 'b', 'c', 'd'];
      const onEnd = ({ oldIndex, newIndex }) =>
        datas.items.splice(newIndex, 0, ...datas.items.splice(oldIndex, 1));
      Hostless.onMount(() => {
        const sortable = new window.Sortable(this.ref('rows'), { onEnd, forceFallback: true });
        return () => sortable.destroy();
      });
      render(
        '<ul ref="rows"><x-row x-for="item, i in items" x-key="item" x-label="item" x-index="i"/></ul>',
      );
    });
  };
  const page = await open(t, '<x-list></x-list>', script, 'sortablejs/Sortable.min.js');
  await drag(page, '#a', '#d');
  await page.expectText('li', ['0b', '1c', '2d', '3a']);
  await drag(page, '#d', '#b');
  await page.expectText('li', ['0d', '1b', '2c', '3a']);
  assert.equal(await page.evaluate(() => window.unmounts), 0);
  await page.evaluate(() => window.list.items.push('e'));
  await page.expectText('li', ['0d', '1b', '2c', '3a', '4e']);
  await page.evaluate(() => (window.list.items = ['e', 'a', 'b']).length);
  await page.expectText('li', ['0e', '1a', '2b']);
  assert.deepEqual(await page.errors(), []);
});

test('Chart.js: a chart in datas draws, follows state and ends with its component', async (t) => {
  const script = () =>
    define('chart', function (datas, render) {
      window.sales = datas;
      datas.values = [1, 2];
      Hostless.onMount(() => {
        const data = { labels: ['a', 'b', 'c'], datasets: [{ data: [] }] };
        const options = { animation: false };
        const chart = new window.Chart(this.ref('canvas'), { type: 'bar', data, options });
        datas.chart = chart;
        Hostless.effect(() => {
          chart.data.datasets[0].data = [...datas.values];
          chart.update();
        });
        return () => chart.destroy();
      });
      render('<figure><canvas ref="canvas"></canvas></figure>');
    });
  const page = await open(t, '<x-chart></x-chart>', script, 'chart.js/dist/chart.umd.js');
  const bars = () =>
    window.sales.chart.getDatasetMeta(0).data.filter((bar) => bar.height > 0).length;
  const charts = () => Object.keys(window.Chart.instances).length;
  assert.equal(await page.evaluate(bars), 2);
  assert.ok(
    await page.evaluate(
      () => window.sales.chart === window.Chart.getChart(document.querySelector('canvas')),
    ),
  );
  await page.evaluate(() => window.sales.values.push(3));
  assert.equal(await page.evaluate(bars), 3);
  await page.evaluate(() => (window.figure = document.querySelector('figure')).remove());
  assert.equal(await page.evaluate(charts), 0);
  await page.evaluate(() => document.body.append(window.figure));
  assert.deepEqual([await page.evaluate(charts), await page.evaluate(bars)], [1, 3]);
  assert.deepEqual(await page.errors(), []);
});

test('a replaced head gets its stylesheet back with the next instance', async (t) => {
  const script = () =>
    define('red', (datas, render, style) => {
      style(($) => `${$} { color: rgb(255, 0, 0) }`);
      render('<b>red</b>');
    });
  const page = await open(t, '<x-red></x-red>', script);
  for (const replace of [
    () => document.head.replaceChildren(),
    () => document.head.replaceWith(document.createElement('head')),
  ]) {
    await page.evaluate(replace);
    await page.evaluate(() => void (document.body.innerHTML = '<x-red></x-red><x-red></x-red>'));
    assert.equal(
      await page.evaluate(() => getComputedStyle(document.querySelector('b')).color),
      'rgb(255, 0, 0)',
    );
    assert.equal((await page.texts('head style')).length, 1);
  }
});

/** Runs in the page. Like Chrome's translator, it swaps each text node for nested elements. */
function translate() {
  const walker = document.createTreeWalker(document.querySelector('main'), NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    const outer = document.createElement('font');
    outer.appendChild(document.createElement('font')).append(text.data.toUpperCase());
    text.replaceWith(outer);
  }
}

test('updates show after a translator has replaced text and an extension added elements', async (t) => {
  const script = () => {
    define('words', (datas, render) => {
      window.words = datas;
      render('words<i x-text="label"></i>');
    });
    define('text', (datas, render) => {
      window.text = datas;
      Object.assign(datas, { word: 'one', open: true, items: ['a', 'b'] });
      render(
        '<h1 x-text="word"></h1>' +
          '<p><template x-if="open">built</template><x-if var="open">kept</x-if><x-words x-if="open"/></p>' +
          '<h2><template x-for="item in items" x-key="item">row <b x-text="item"></b>,</template></h2>' +
          '<ul><li x-for="item in items" x-key="item" x-text="item"></li></ul>',
      );
    });
  };
  const page = await open(t, '<main><x-text></x-text></main>', script);
  await page.evaluate(translate);
  await page.evaluate(() => {
    document.querySelector('li').after(document.createElement('hr'));
    document.querySelector('h1').prepend(document.createElement('img'));
    Object.assign(window.text, { word: 'two', open: false, items: ['c', 'b'] });
  });
  assert.deepEqual(await page.texts('h1, p, h2, li'), ['two', '', 'row c,ROW B,', 'c', 'B']);
  await page.evaluate(translate);
  await page.evaluate(() => void Object.assign(window.text, { open: true, items: ['b', 'c'] }));
  assert.deepEqual(await page.texts('p, h2'), ['builtKEPTwords', 'ROW B,ROW C,']);
  await page.evaluate(() => void (window.text.items = []));
  assert.deepEqual(await page.texts('h2, li'), ['']);
  assert.deepEqual(await page.errors(), []);
});

test('a component that renders only text lives on after a translator', async (t) => {
  const script = () =>
    define('status', (datas, render) => {
      window.connection = datas;
      datas.online = false;
      render('<template x-if="online">online</template><template x-else>offline</template>');
    });
  const page = await open(t, '<main><x-status></x-status></main>', script);
  await page.evaluate(translate);
  await page.evaluate(() => void (window.connection.online = true));
  assert.equal(await page.text('main'), 'online');
});
