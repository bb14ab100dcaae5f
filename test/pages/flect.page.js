// Pages written for Flect's API, run on both script-tag builds.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { openPage } from '../support/page.js';
import { serve } from '../support/server.js';

/** Each `run` is sent to the page. `look()` notes the body's markup, and `look(value)` a value. */
const pages = {
  'a form field with scoped styles and several roots': {
    body: '<x-field label="Name"></x-field><x-rule></x-rule><x-field label="Town"></x-field>',
    run(look) {
      define('field', function (datas, render, style) {
        style(($) => (look($), `${$} { letter-spacing: 2px }`));
        datas.id = datas.label.toLowerCase();
        render('<label x-for="id" x-text="{label}:"></label><input x-id="id">');
      });
      define('rule', function (datas, render, style) {
        render('<hr>');
        style(($) => (look($), ''));
      });
      look();
      look(getComputedStyle(document.querySelector('#town')).letterSpacing);
    },
    seen: [
      '[style-ref="x0"]',
      '[style-ref="x1"]',
      '<label for="name" style-ref="x0">Name:</label><input id="name" style-ref="x0"><hr style-ref="x1">' +
        '<label for="town" style-ref="x0">Town:</label><input id="town" style-ref="x0">',
      '2px',
    ],
  },
  'a receipt from attributes, paths and filters': {
    body: `<x-receipt shop-name="Deli" datas-lines='[{"cents":250}]' datas-paid="false"></x-receipt>`,
    run(look) {
      define('receipt', function (datas, render) {
        this.filter('units', (cents) => cents / 100);
        this.filter('euro', (units) => `EUR ${units}`);
        this.filter('stamp', (isDue) => (isDue ? 'due' : 'paid'));
        render(
          `<p x-title="!paid|stamp" x-text="{shop-name}'s {lines.length}: {lines.0.cents|units|euro}"></p>`,
        );
      });
      look();
      document.querySelector('p').component.datas.paid = true;
      look();
    },
    seen: [`<p title="due">Deli's 1: EUR 2.5</p>`, `<p title="paid">Deli's 1: EUR 2.5</p>`],
  },
  'a to-do list that mutates its array and assigns it again': {
    body: '<x-todo></x-todo>',
    run(look) {
      const tasks = [{ name: 'wash' }];
      define('task', function (datas, render) {
        render('<li x-text="task.name"></li>');
      });
      define('todo', function (datas, render) {
        datas.tasks = tasks;
        this.effect('tasks', (list) => (datas.empty = !list.length));
        this.custom.change = (edit) => (edit(), (datas.tasks = tasks));
        render(
          '<ul><x-for var="tasks" key="task"><x-task x-task="task"></x-task></x-for></ul><x-if var="empty">Done</x-if>',
        );
      });
      const { custom } = document.querySelector('ul').component;
      const first = document.querySelector('li');
      custom.change(() => tasks.push({ name: 'dry' }) && (tasks[0].name = 'rinse'));
      look();
      custom.change(() => tasks.shift());
      look(first.isConnected && first.textContent);
      custom.change(() => tasks.pop());
      look();
    },
    seen: ['<ul><li>rinse</li><li>dry</li></ul>', 'dry', '<ul></ul>Done'],
  },
  'a rating from iterable, inline handlers and refs': {
    body: '<x-rating word="ok" datas-stars="2"></x-rating>',
    run(look) {
      define('rating', function (datas, render) {
        this.iterable('stars', 'steps');
        this.iterable('word', 'letters');
        this.custom.more = () => datas.stars++;
        render(`<p><x-for var="steps" key="step"><a ref="star" onclick="this.component.custom.more()" x-text="step.key"></a></x-for
          ><x-for var="letters" key="letter"><i x-text="[{letter.key}{letter.value}{letter.parent}]"></i></x-for></p>`);
        this.ref('star').click();
        look(this.refs('star').length);
      });
      look(document.querySelector('p').textContent);
    },
    seen: [3, '012[0ook][1kok]'],
  },
  'an editor that is wired up while it is hidden': {
    body: '<x-editor></x-editor>',
    run(look) {
      define('editor', function (datas, render) {
        render(
          '<x-if var="editing"><textarea ref="text"></textarea></x-if><p x-show="!editing" x-html="markup"></p>',
        );
        const text = this.ref('text');
        text.addEventListener('input', () => (datas.markup = text.value));
        datas.editing = true;
        text.value = '<em>hi</em>';
        text.dispatchEvent(new Event('input'));
        look();
        datas.editing = false;
        look();
        datas.editing = true;
        look(document.querySelector('textarea').value);
      });
    },
    seen: [
      '<textarea></textarea><p style="display: none;"><em>hi</em></p>',
      '<p><em>hi</em></p>',
      '<em>hi</em>',
    ],
  },
  'an island around a wrapper and a child that is defined last': {
    body: '<x-page user="Ada">Hi <x-panel kind="info"><b x-text="kind"></b></x-panel><x-badge x-name="user"></x-badge></x-page>',
    run(look) {
      let page;
      define('panel', function (datas, render) {
        datas.icon = document.createElement('u');
        render('<div x-prepend="icon" x-append="body">:</div>');
      });
      define('page', function (datas, render) {
        page = datas;
        render(datas.body);
      });
      define('badge', function (datas, render) {
        render('<i x-text="name"></i>');
      });
      return Promise.resolve().then(() => {
        page.user = 'Bo';
        look();
      });
    },
    seen: ['Hi <div><u></u>:<b>info</b></div><i>Bo</i>'],
  },
  'a placeholder that stays until its data has come': {
    body: '<x-news>Loading</x-news>',
    async run(look) {
      const answer = new Promise((resolve) => setTimeout(resolve, 0, 'Rain'));
      define('news', function (datas, render) {
        answer.then(
          (headline) => ((datas.headline = headline), render('<h1 x-text="headline"></h1>')),
        );
      });
      look();
      await answer;
      look();
    },
    seen: ['<x-news>Loading</x-news>', '<h1>Rain</h1>'],
  },
  'the deliberate differences': {
    body: '<x-it></x-it>',
    run(look) {
      define('it', function (datas, render) {
        const list = [];
        Object.assign(datas, { list, no: false, none: null, n: 1, markup: '<b x-text="n"></b>' });
        render(
          '<p x-title="no" x-lang="none" x-dir="missing"></p><p class="a" style="top: 0px" x-class="b{n}" x-style="left: {n}px"></p>' +
            '<p x-append="node"></p><p x-html="markup"></p>',
        );
        for (const name of ['i', 'u']) datas.node = document.createElement(name);
        look();
        look([datas.list === list, Hostless.toRaw(datas.list) === list]);
        this.effect('n', look);
        datas.n = 1;
      });
    },
    seen: [
      '<p></p><p class="a b1" style="top: 0px; left: 1px;"></p><p><u></u></p><p><b x-text="n"></b></p>',
      [false, true],
      1,
    ],
  },
};

for (const build of ['hostless.min.js', 'hostless.core.min.js']) {
  describe(build, () => {
    for (const [name, { body, run, seen }] of Object.entries(pages)) {
      test(name, async (t) => {
        const server = await serve(t, {
          '/': `<!doctype html><script src="/dist/${build}"></script><script>
            const seen = [];
            const look = (value = document.body.innerHTML.replaceAll('<!---->', '')) => seen.push(value);
            window.play = async () => (await ({ ${run} }).run(look), seen);
          </script><body>${body}`,
        });
        const page = await openPage(t);
        await page.goto(server.url('/'));
        assert.deepEqual(await page.evaluate(() => window.play()), seen);
        assert.deepEqual([await page.errors(), await page.warnings()], [[], []]);
      });
    }
  });
}

test('an uncaught error reaches the console once, with its component and cause', async (t) => {
  const server = await serve(t, {
    '/': `<!doctype html><script src="/dist/hostless.core.min.js"></script>
      <x-json datas-list="[1,"></x-json><x-syntax></x-syntax><x-thrower>kept</x-thrower><x-fine></x-fine>
      <script>
        define('json', (_, render) => render('json'));
        define('syntax', (_, render) => render('<p x-title="a +* b">syntax</p>'));
        define('thrower', () => { throw new Error('no data'); });
        define('fine', (_, render) => render('<b x-text="1 + 1"></b>'));
      </script>`,
  });
  const page = await openPage(t);
  await page.goto(server.url('/'));
  const errors = await page.errors();
  assert.equal(errors.length, 3);
  assert.match(errors[0], /<x-json> bad JSON in datas-list/);
  assert.match(errors[1], /<x-syntax> x-title="a \+\* b": syntax error: unexpected "\* b"/);
  assert.match(errors[2], /<x-thrower> setup: no data/);
  assert.deepEqual(await page.texts('p, x-thrower, b'), ['syntax', 'kept', '2']);
});
