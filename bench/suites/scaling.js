import { chosen } from '../support/frameworks.js';
import { figure, milliseconds, section, table } from '../support/markdown.js';
import { interleave, pairedRatio, summarize } from '../support/rounds.js';
import { counters } from './startup.js';
import { stepsFor } from './table.js';

const FACTOR = 10;
const WARM_UPS = 3;

/** A case is the settings of a page and the steps of its smaller sample. */
function casesFor(options) {
  const rowSteps = stepsFor(['create', 'update', 'swap', 'clear'], 1000, options);
  const rowCases = chosen(options, ['hostless', 'components']).map((framework) => ({
    page: { ...framework, driver: 'table.js' },
    steps: rowSteps.map((step) => ({ ...step, title: `${framework.title}: ${step.name} rows` })),
  }));
  const sizes = { islands: 500, hosts: 500, definitions: 100, stylesheets: 100 };
  const counterCases = Object.entries(sizes)
    .filter(
      ([name]) => options.frameworks.includes('hostless') && options.operations.includes(name),
    )
    .map(([name, size]) => ({ page: counters, steps: [{ name, size, title: name }] }));
  return [...rowCases, ...counterCases].filter(({ steps }) => steps.length);
}

/** Both sizes in one page, one straight after the other, so that the machine's speed is the same. */
async function sampleBothSizes(tab, steps) {
  // Only script time is compared, so layout would be wasted.
  await tab.page.addStyleTag({ content: '#app { display: none }' });
  // Compiling would pad the smaller figure and flatter the ratio.
  for (let warmUp = 0; warmUp < WARM_UPS; warmUp++) await tab.call('sample', steps);
  const small = await tab.call('sample', steps);
  const scaled = steps.map((step) => ({ ...step, size: step.size * FACTOR }));
  const large = await tab.call('sample', scaled);
  return small.map((timing, index) => ({ ...timing, large: large[index] }));
}

async function measure(browser, { page, steps }, rounds) {
  const entrant = { title: page.title ?? steps[0].title };
  // Each round has its own page, since definitions and stylesheets stay for good.
  const timings = await interleave({ subject: 'scaling', entrants: [entrant], rounds }, () =>
    browser.withPage(page, (tab) => sampleBothSizes(tab, steps)),
  );
  const small = timings.get(entrant) ?? [];
  const large = small.map((timing) => ({ ...timing.large, turn: timing.turn }));
  return steps.map(({ name, size, title }) => {
    const times = [small, large].map((list) => milliseconds(summarize(list, name).script));
    const ratio = pairedRatio(large, small, name, ({ script }) => script);
    return [title, figure(size, 0), ...times, figure(ratio, 1)];
  });
}

export async function run(browser, options) {
  const { rounds } = options;
  const rows = [];
  for (const each of casesFor(options)) rows.push(...(await measure(browser, each, rounds)));
  if (!rows.length) return;
  return section(
    'Scaling',
    `Script time of hostless for a count and for ${FACTOR} times as many, after warm-up, median ms. The ratio is that of the median round.`,
    table([['', 'count', 'time', `time for ${FACTOR} times`, 'ratio'], ...rows]),
  );
}
