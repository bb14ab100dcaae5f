import { readFileSync } from 'node:fs';
import { brotliCompressSync } from 'node:zlib';
import { readBuild } from '../support/distribution.js';
import { figure, section, table } from '../support/markdown.js';
import { attempt } from '../support/rounds.js';

const own = (file) => ({
  framework: 'hostless',
  title: `\`${file}\``,
  read: () => readBuild(file),
});

const peer = (framework, path) => ({
  framework,
  title: `\`${path}\``,
  read: () => readFileSync(new URL(`../node_modules/${path}`, import.meta.url), 'utf8'),
});

// Solid needs a compiler and lit-html is only a renderer, so neither has a comparable file.
const builds = [
  own('hostless.core.min.js'),
  own('hostless.min.js'),
  own('hostless.full.min.js'),
  peer('petite-vue', 'petite-vue/dist/petite-vue.iife.js'),
  peer('alpine', 'alpinejs/dist/cdn.min.js'),
  peer('vue', 'vue/dist/vue.global.prod.js'),
];

export async function run(browser, { frameworks }) {
  const rows = [];
  for (const { title, read } of builds.filter(({ framework }) => frameworks.includes(framework))) {
    const source = await attempt('size', read);
    const sizes = source ? [Buffer.byteLength(source), brotliCompressSync(source).length] : [];
    rows.push([title, figure(sizes[0], 0), figure(sizes[1], 0)]);
  }
  if (!rows.length) return;
  return section(
    'Size',
    'Script-tag builds, in bytes.',
    table([['', 'minified', 'brotli'], ...rows]),
  );
}
