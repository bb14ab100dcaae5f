import { figure, milliseconds, section, table } from '../support/markdown.js';
import { interleave, pairedRatio, summarize } from '../support/rounds.js';

export const counters = {
  driver: 'startup.js',
  app: 'hostless-counters.js',
  library: 'hostless.min.js',
};

const cases = [
  {
    driver: 'startup.js',
    app: 'vanilla-counters.js',
    framework: 'vanilla',
    operation: 'islands',
    title: 'hand-written, 1,000 islands',
  },
  { ...counters, framework: 'hostless', operation: 'islands', title: 'hostless, 1,000 islands' },
  { ...counters, framework: 'hostless', operation: 'hosts', title: 'hostless, 1,000 hosts' },
  {
    driver: 'startup.js',
    app: 'alpine-counters.js',
    framework: 'alpine',
    operation: 'islands',
    title: 'Alpine, 1,000 islands',
  },
];

export async function run(browser, { frameworks, operations, rounds }) {
  const entrants = cases.filter(
    ({ framework, operation }) => frameworks.includes(framework) && operations.includes(operation),
  );
  if (!entrants.length) return;

  // A page starts once, so every sample is a new page with no warm-up, and it takes more of them.
  const plan = { subject: 'start-up', entrants, rounds: rounds * 3 };
  const timings = await interleave(plan, (entrant) =>
    browser.withPage(entrant, (tab) =>
      tab.call('sample', [{ name: entrant.operation, size: 1000 }]),
    ),
  );
  const alpine = timings.get(cases.at(-1));
  const rows = entrants.map((entrant) => {
    const own = timings.get(entrant);
    const { script, total } = summarize(own);
    const speed =
      entrant.operation === 'islands'
        ? pairedRatio(alpine, own, 'islands', (timing) => timing.script)
        : undefined;
    return [entrant.title, milliseconds(script), milliseconds(total), figure(speed, 1)];
  });
  return section(
    'Start-up',
    'Counters that are already in a newly loaded page, from `define` or `Alpine.start` until all are live, median ms. An island binds its own markup; a host is replaced by a template. The speed is that of the median round.',
    table([['', 'script', 'script + layout', 'script speed, Alpine = 1'], ...rows]),
  );
}
