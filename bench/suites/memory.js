import { chosen } from '../support/frameworks.js';
import { figure, section, table } from '../support/markdown.js';
import { attempt } from '../support/rounds.js';

const ROWS = 10_000;

async function usage(session) {
  // The second collection frees what the first one's finalizers let go.
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  const { nodes } = await session.send('Memory.getDOMCounters');
  return { bytes: usedSize, nodes };
}

/** The heap's size without compiled code, which grows for as long as the engine is optimising. */
async function dataSize(session) {
  let text = '';
  const append = ({ chunk }) => (text += chunk);
  session.on('HeapProfiler.addHeapSnapshotChunk', append);
  await session.send('HeapProfiler.takeHeapSnapshot');
  session.off('HeapProfiler.addHeapSnapshotChunk', append);
  const { snapshot, nodes } = JSON.parse(text);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')];
  let total = 0;
  for (let start = 0; start < nodes.length; start += fields.length) {
    // Native objects are outside the JavaScript heap. Their nodes are counted apart.
    const isData = !['code', 'native'].includes(types[type][nodes[start + type]]);
    if (isData) total += nodes[start + size];
  }
  return total;
}

async function measure(tab) {
  const session = await tab.page.createCDPSession();
  // Layout adds nothing to the JavaScript heap, and would take most of the time.
  await tab.page.addStyleTag({ content: '#app { display: none }' });

  async function fill(button, count) {
    await tab.call('press', button, count);
    await tab.call('press', '.label > a', count);
  }

  // A smaller warm-up, so that a library that keeps its last list cannot hide it in the baseline.
  for (let cycle = 0; cycle < 2; cycle++) {
    await fill('#create', 1000);
    await tab.call('press', '#clear', 0);
  }
  const dataBefore = await dataSize(session);
  const before = await usage(session);
  await fill('#createMany', ROWS);
  const full = await usage(session);
  await tab.call('press', '#clear', 0);
  const after = await usage(session);

  return {
    perRow: (full.bytes - before.bytes) / ROWS,
    retained: after.bytes - before.bytes,
    retainedData: (await dataSize(session)) - dataBefore,
    nodes: after.nodes - before.nodes,
  };
}

export async function run(browser, options) {
  const entrants = chosen(options);
  const results = [];
  for (const entrant of entrants) {
    const settings = { ...entrant, driver: 'memory.js' };
    results.push(
      await attempt(`memory, ${entrant.title}`, () => browser.withPage(settings, measure)),
    );
  }
  const row = (title, format) => [title, ...results.map((result) => format(result ?? {}))];
  return section(
    'Memory',
    'JavaScript heap after garbage collection, with 10,000 rows and their data.',
    table([
      ['', ...entrants.map(({ title }) => title)],
      row('heap per row, kB', ({ perRow }) => figure(perRow / 1000, 2)),
      row('heap after clear, kB in all', ({ retained }) => figure(retained / 1000, 0)),
      row('the same without compiled code', ({ retainedData }) => figure(retainedData / 1000, 0)),
      row('DOM nodes after clear', ({ nodes }) => figure(nodes, 0)),
    ]),
  );
}
