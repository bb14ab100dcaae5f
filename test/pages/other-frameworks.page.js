import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from 'esbuild';
import { openPage } from '../support/page.js';
import { root, serve } from '../support/server.js';

function defineRating(host) {
  window.log = [];
  const setup = (datas, render) => {
    Hostless.onMount(() => void window.log.push('mount'));
    Hostless.onUnmount(() => void window.log.push('unmount'));
    render(`<button x-on:click="$el.component.emit('rate', value + 1)"
      x-text="{value}/{maxStars + 0} {labels.length}"></button><slot></slot>`);
  };
  const props = { value: Number, maxStars: Number, labels: Array };
  define('rating', setup, { host, props });
}

// Each application has two ratings in a keyed list, and gives children only to a shadow host.
const applications = {
  React: `
    import { useState } from 'react';
    import { createRoot } from 'react-dom/client';
    function App() {
      const [value, setValue] = useState(1);
      const [names, setNames] = useState(['a', 'b']);
      return <>
        <output>{value}</output>
        <button id="reverse" onClick={() => setNames(names.toReversed())}>Reverse</button>
        <button id="remove" onClick={() => setNames(names.slice(1))}>Remove</button>
        {names.map((name) => (
          <x-rating key={name} id={name} value={value} maxStars="5" labels={names}
            onrate={(event) => setValue(event.detail)}>
            {MODE === 'shadow' && value > 1 && <i>thanks</i>}
          </x-rating>
        ))}
      </>;
    }
    createRoot(document.querySelector('main')).render(<App />);`,
  Vue: `
    import { createApp } from 'vue/dist/vue.esm-bundler.js';
    const app = createApp({
      data: () => ({ value: 1, names: ['a', 'b'], mode: MODE }),
      template: \`
        <output>{{ value }}</output>
        <button id="reverse" @click="names = names.toReversed()">Reverse</button>
        <button id="remove" @click="names = names.slice(1)">Remove</button>
        <x-rating v-for="name in names" :key="name" :id="name" :value="value" max-stars="5"
          :labels.prop="names" @rate="value = $event.detail">\${
          MODE === 'shadow' ? '<i v-if="value > 1">thanks</i>' : ''
        }</x-rating>\`,
    });
    app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('x-');
    app.mount('main');`,
};

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'jsx', resolveDir: root },
    bundle: true,
    write: false,
    jsx: 'automatic',
    // Development builds, so that a framework's complaints fail the test.
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  });
  return outputFiles[0].text;
}

function showsRatings(expected) {
  const ratings = [...document.querySelectorAll('x-rating')].map(
    (host) => `${host.id} ${(host.shadowRoot ?? host).querySelector('button')?.textContent}`,
  );
  return ratings.join() === expected;
}

for (const [framework, source] of Object.entries(applications)) {
  let script;
  for (const mode of ['keep', 'shadow']) {
    test(`host: '${mode}' inside ${framework}`, async (t) => {
      const server = await serve(t, {
        '/': `<!doctype html><main></main><script src="/dist/hostless.min.js"></script>
          <script>const MODE = '${mode}'; (${defineRating})(MODE)</script>
          <script src="/application.js"></script>`,
        '/application.js': (script ??= await bundle(source)),
      });
      const page = await openPage(t);
      await page.goto(server.url('/'));
      await page.waitFor(showsRatings, 'a 1/5 2,b 1/5 2');

      await page.evaluate(() => document.querySelector('#b').nodes[0].click());
      await page.expectText('output', '2');
      await page.waitFor(showsRatings, 'a 2/5 2,b 2/5 2');
      if (mode === 'shadow') await page.waitFor(() => !!document.querySelector('i').assignedSlot);

      await page.click('#reverse');
      await page.waitFor(showsRatings, 'b 2/5 2,a 2/5 2');
      await page.click('#remove');
      await page.waitFor(showsRatings, 'a 2/5 1');
      assert.deepEqual(await page.evaluate(() => window.log), ['mount', 'mount', 'unmount']);
      assert.deepEqual([...(await page.errors()), ...(await page.warnings())], []);
    });
  }
}
