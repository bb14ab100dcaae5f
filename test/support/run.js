// The test command: builds, runs each kind of test, and ends with one total.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { readTally } from './tally.js';

const usage = `npm test -- [files or folders] [options]

  *.test.js runs in a browser, *.page.js drives one, and *.node.js runs in Node.

  --browsers=LIST  any of chromium (the default), firefox and webkit, with commas between
  --builds=LIST    what *.test.js runs against: source (the default), minified, or source,minified
  --grep=PATTERN   only the tests whose name matches
  --coverage       line coverage: of src/server/ by *.node.js, and of the rest by *.test.js in Chromium
  --no-build       use dist/ as it is`;

const REQUIRED_LINE_COVERAGE = 95;
const REASONS_FOR_EACH_STEP = 5;
const root = fileURLToPath(new URL('../..', import.meta.url));

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    browsers: { type: 'string', default: 'chromium' },
    builds: { type: 'string', default: process.env.TEST_MINIFIED ? 'minified' : 'source' },
    grep: { type: 'string' },
    coverage: { type: 'boolean' },
    'no-build': { type: 'boolean' },
    help: { type: 'boolean' },
  },
});

function quit(message, code = 1) {
  console.log(message);
  process.exit(code);
}

function choices(flag, allowed) {
  const chosen = flags[flag].split(',');
  const unknown = chosen.find((choice) => !allowed.includes(choice));
  if (unknown !== undefined) quit(`--${flag} takes ${allowed.join(', ')}, not "${unknown}".`);
  return chosen;
}

function filesUnder(path) {
  if (!existsSync(path)) quit(`There is no ${path}.`);
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { recursive: true }).map((name) => join(path, name));
}

const total = { passed: 0, failed: 0, skipped: 0 };
const failures = [];

function describeCounts({ passed, failed, skipped }) {
  return `${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`;
}

/** Runs Node with `argumentsFor(tally)`. The child writes one outcome a line to that file. */
function step(title, argumentsFor, variables = {}) {
  console.log(`\n== ${title}`);
  const directory = mkdtempSync(join(tmpdir(), 'hostless-tally-'));
  const tally = join(directory, 'outcomes');
  const { status } = spawnSync(process.execPath, argumentsFor(tally), {
    cwd: root,
    stdio: ['ignore', 'inherit', 'inherit'],
    env: { ...process.env, ...variables, TEST_TALLY: tally, TEST_GREP: flags.grep },
  });
  const results = readTally(tally);
  const outcomes = results.map(({ outcome }) => outcome);
  rmSync(directory, { recursive: true });

  // A crash or a missed coverage threshold is a failure that no test reports. But web-test-runner
  // also exits with an error when a pattern merely left tests out.
  const isExplained = outcomes.includes('failed') || (flags.grep && outcomes.includes('skipped'));
  if (status !== 0 && !isExplained) outcomes.push('failed');
  for (const outcome of outcomes) total[outcome]++;
  if (outcomes.includes('failed')) {
    const reasons = results.flatMap(({ reason }) => (reason ? `  ${reason}` : []));
    failures.push(`FAILED ${title}`, ...reasons.slice(0, REASONS_FOR_EACH_STEP));
  }
  return status === 0;
}

// Only the whole suite is held to the threshold.
const threshold = positionals.length || flags.grep ? 0 : REQUIRED_LINE_COVERAGE;

/** Browsers never load src/server/, so Node measures that, through the source maps. */
const serverCoverage = [
  'node_modules/c8/bin/c8.js',
  '--include=src/server/**',
  '--exclude-after-remap',
  '--reporter=text',
  '--reports-dir=coverage/server',
  '--check-coverage',
  `--lines=${threshold}`,
  process.execPath,
];

function runInNode(title, files, variables, wrapper = []) {
  if (!files.length) return;
  const argumentsFor = (tally) => [
    ...wrapper,
    '--test',
    '--test-concurrency=1',
    '--test-timeout=600000',
    '--test-reporter=spec',
    '--test-reporter-destination=stdout',
    `--test-reporter=${new URL('node-tally.js', import.meta.url)}`,
    `--test-reporter-destination=${tally}`,
    ...(flags.grep ? [`--test-name-pattern=${flags.grep}`] : []),
    ...files,
  ];
  step(title, argumentsFor, variables);
}

function runInBrowser(files, browser, build) {
  if (!files.length) return;
  const measure = flags.coverage && browser === 'chromium' && build === 'source';
  step(
    `Browser tests: ${browser}, ${build}`,
    () => ['node_modules/@web/test-runner/dist/bin.js', ...files],
    {
      TEST_BROWSER: browser,
      TEST_MINIFIED: build === 'minified' ? '1' : '',
      TEST_COVERAGE: measure ? String(threshold) : '',
    },
  );
}

if (flags.help) quit(usage, 0);
const browsers = choices('browsers', ['chromium', 'firefox', 'webkit']);
const builds = choices('builds', ['source', 'minified']);
const paths = positionals.length ? positionals.map((path) => resolve(path)) : [join(root, 'test')];
const files = paths.flatMap(filesUnder).sort();
const [browserFiles, pageFiles, nodeFiles] = ['.test.js', '.page.js', '.node.js'].map((ending) =>
  files.filter((file) => file.endsWith(ending)),
);
if (!browserFiles.length && !pageFiles.length && !nodeFiles.length) {
  quit(`No test files were found.\n\n${usage}`);
}

const readsDist = pageFiles.length || nodeFiles.length || builds.includes('minified');
if (!readsDist || flags['no-build'] || step('Build', () => ['esbuild.mjs'])) {
  runInNode('Node tests', nodeFiles, {}, flags.coverage ? serverCoverage : []);
  for (const browser of browsers) {
    for (const build of builds) runInBrowser(browserFiles, browser, build);
    runInNode(`Page tests: ${browser}`, pageFiles, { TEST_BROWSER: browser });
  }
}

console.log();
// Repeated here, since the end of a long log is often all that is kept of it.
for (const line of failures) console.log(line);
console.log(describeCounts(total));
process.exitCode = total.failed || !total.passed ? 1 : 0;
