import { readFileSync } from 'node:fs';

function versionOf(name) {
  const manifest = new URL(`../node_modules/${name}/package.json`, import.meta.url);
  return JSON.parse(readFileSync(manifest, 'utf8')).version;
}

const library = 'hostless.min.js';

/** `app` is a file in apps/; `library` is a script-tag build in dist/ that loads before it. */
export const frameworks = [
  { name: 'vanilla', title: 'hand-written', app: 'vanilla.js' },
  { name: 'hostless', title: 'hostless', app: 'hostless-template.js', library },
  { name: 'components', title: 'hostless, row components', app: 'hostless-components.js', library },
  { name: 'solid', title: 'Solid', app: 'solid.jsx', version: versionOf('solid-js') },
  { name: 'vue', title: 'Vue', app: 'vue.js', version: versionOf('vue') },
  { name: 'lit-html', title: 'lit-html', app: 'lit-html.js', version: versionOf('lit-html') },
  {
    name: 'petite-vue',
    title: 'petite-vue',
    app: 'petite-vue.js',
    version: versionOf('petite-vue'),
    slow: true,
  },
  { name: 'alpine', title: 'Alpine', app: 'alpine.js', version: versionOf('alpinejs'), slow: true },
];

/** Those of `names` that the command line chose. */
export const chosen = (options, names = options.frameworks) =>
  frameworks.filter(({ name }) => names.includes(name) && options.frameworks.includes(name));
