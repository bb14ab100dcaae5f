import { rowsFrom } from '../page/rows.js';
import { importForServer } from '../support/bundle.js';
import { chosen } from '../support/frameworks.js';
import { figure, milliseconds, section, table } from '../support/markdown.js';
import { attempt, interleave, summarize } from '../support/rounds.js';

const size = 1000;

export const sides = {
  hostless: {
    server: 'hostless-server.js',
    page: { driver: 'hydration.js', app: 'hostless-template.js', library: 'hostless.full.min.js' },
  },
  vue: { server: 'vue-server.js', page: { driver: 'hydration.js', app: 'vue-hydration.js' } },
};

/** The page settings for hydrating what a side's server renders. */
export async function hydrationPage({ server, page }) {
  const { render } = await importForServer(server);
  return { ...page, render, markup: await render(rowsFrom(1, size)) };
}

async function timeRender({ render }) {
  const rows = rowsFrom(1, size);
  const start = performance.now();
  const html = await render(rows);
  // V8 joins concatenated strings lazily, and a server pays for that when it sends them.
  Buffer.from(html);
  const script = performance.now() - start;
  const rendered = html.match(/<td class="id"[^>]*>\d+</g)?.length ?? 0;
  if (rendered !== size) throw new Error(`expected ${size} rows, got ${rendered}`);
  return [{ script, layout: 0 }];
}

export async function run(browser, options) {
  const { operations, rounds } = options;
  if (!operations.includes('render') && !operations.includes('hydrate')) return;

  const entrants = [];
  for (const { name, title } of chosen(options, Object.keys(sides))) {
    await attempt(`server, ${title}`, async () => {
      entrants.push({ name, title, ...(await hydrationPage(sides[name])) });
    });
  }
  if (!entrants.length) return;

  const measure = (subject, plan, sample) =>
    operations.includes(subject) ? interleave({ subject, entrants, ...plan }, sample) : new Map();
  const rendering = await measure('render', { warmUps: 20, rounds: rounds * 5 }, timeRender);
  // A page hydrates once, so every sample is a new page with no warm-up.
  const hydration = await measure('hydrate', { rounds }, (entrant) =>
    browser.withPage(entrant, (tab) => tab.call('sample', [{ name: 'hydrate', size }])),
  );

  const vue = entrants.find(({ name }) => name === 'vue');
  const cells = (timings, entrant) => {
    const { script } = summarize(timings.get(entrant));
    return [milliseconds(script), figure(script / summarize(timings.get(vue)).script, 2)];
  };
  const rows = entrants.map((entrant) => [
    entrant.title,
    ...cells(rendering, entrant),
    ...cells(hydration, entrant),
    figure(Buffer.byteLength(entrant.markup) / 1000, 0),
  ]);
  return section(
    'Server rendering and hydration',
    'The table with 1,000 rows: rendered in Node after warm-up, then hydrated in a newly loaded page. Script time, median ms.',
    table([['', 'render', 'Vue = 1', 'hydrate', 'Vue = 1', 'HTML, kB'], ...rows]),
  );
}
