import { chosen } from '../support/frameworks.js';
import { figure, milliseconds, section, table } from '../support/markdown.js';
import { attempt, geometricMean, interleave, pairedRatio, summarize } from '../support/rounds.js';

// Stands for the rest of a frame, so that operations too quick to see cannot sway the score.
const FRAME_OVERHEAD = 2;

// One page can be quicker than another for its whole life, so each contender gets several.
const PAGES = 3;

export const operations = [
  { name: 'create', title: 'create 1,000' },
  { name: 'replace', title: 'replace 1,000' },
  { name: 'update', title: 'update every 10th', repeats: 3 },
  { name: 'select', title: 'select', repeats: 5 },
  { name: 'swap', title: 'swap', repeats: 3 },
  { name: 'remove', title: 'remove', repeats: 3 },
  { name: 'createMany', title: 'create 10,000' },
  { name: 'append', title: 'append 1,000' },
  { name: 'clear', title: 'clear 1,000' },
];

// The operations of a series follow each other on one table, since building it takes longer than
// most of them. `share` is the part of the rounds that the series gets.
const allSeries = [
  { names: ['create', 'update', 'select', 'swap', 'replace', 'clear'], warmUps: 2, share: 1 },
  { names: ['remove', 'append'], warmUps: 1, share: 1 },
  { names: ['createMany'], warmUps: 0, share: 0.4 },
];

/** The steps of a sample for those of `names` that the command line chose. */
export const stepsFor = (names, size, options) =>
  names
    .filter((name) => options.operations.includes(name))
    .map((name) => ({ ...operations.find((operation) => operation.name === name), size }));

/** Drops an entrant that failed a check, since its page is in an unknown state. */
function addTimings(timings, taken) {
  for (const [entrant, list] of timings) {
    if (taken.has(entrant)) list.push(...taken.get(entrant));
    else timings.delete(entrant);
  }
}

async function measure(tabs, options) {
  const timings = new Map([...tabs.keys()].map((entrant) => [entrant, []]));
  let warm = false;
  for (const { names, warmUps, share } of allSeries) {
    const steps = stepsFor(names, 1000, options);
    if (!steps.length) continue;
    const plan = {
      subject: 'table',
      entrants: [...timings.keys()],
      warmUps: warm ? warmUps : Math.max(warmUps, 1),
      rounds: Math.ceil((options.rounds * share) / PAGES),
    };
    const taken = await interleave(plan, (entrant) => tabs.get(entrant).call('sample', steps));
    warm = true;
    addTimings(timings, taken);
  }
  return timings;
}

async function measureInNewPages(browser, entrants, options) {
  const tabs = new Map();
  for (const entrant of entrants) {
    await attempt(`table, ${entrant.title}`, async () => {
      tabs.set(entrant, await browser.open({ ...entrant, driver: 'table.js' }));
    });
  }
  const timings = await measure(tabs, options);
  for (const tab of tabs.values()) await tab.close();
  return timings;
}

function report(entrants, wanted, timings) {
  const valueOf = (entrant, { name }, kind) => summarize(timings.get(entrant), name)[kind];
  const row = (title, cell) => [title, ...entrants.map(cell)];
  const timeRows = (kind) => [
    row('', ({ title }) => title),
    ...wanted.map((operation) =>
      row(operation.title, (entrant) => milliseconds(valueOf(entrant, operation, kind))),
    ),
  ];

  const baseline = entrants.find(({ name }) => name === 'vanilla');
  const cost = ({ script, layout }) => script + layout + FRAME_OVERHEAD;
  const score = (entrant) =>
    geometricMean(
      wanted.map(({ name }) =>
        pairedRatio(timings.get(entrant), timings.get(baseline), name, cost),
      ),
    );
  const scores = baseline ? [row('**score**', (entrant) => figure(score(entrant), 2))] : [];

  return section(
    'Keyed table',
    `Script plus layout, median ms. The score is the geometric mean of (script + layout + ${FRAME_OVERHEAD} ms) relative to hand-written code in the same round, taking the median round of each operation.`,
    table([...timeRows('total'), ...scores]),
    'Script alone, median ms.',
    table(timeRows('script')),
  );
}

export async function run(browser, options) {
  const entrants = chosen(options);
  const wanted = operations.filter(({ name }) => options.operations.includes(name));
  if (!wanted.length) return;

  const timings = new Map(entrants.map((entrant) => [entrant, []]));
  for (let page = 0; page < PAGES; page++) {
    const taken = await measureInNewPages(browser, [...timings.keys()], options);
    addTimings(timings, taken);
  }
  return report(entrants, wanted, timings);
}
