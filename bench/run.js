import { availableParallelism, cpus, machine, totalmem, type } from 'node:os';
import { startBrowser } from './support/browser.js';
import { chosen } from './support/frameworks.js';
import { parseOptions, usage } from './support/options.js';
import { problems } from './support/rounds.js';

// The report goes to standard output and progress to standard error, so it can be redirected.
const print = (block) => block && console.log(`${block}\n`);

function describeRun(browser, options) {
  const memory = Math.round(totalmem() / 2 ** 30);
  const hardware = `${cpus()[0]?.model.trim() ?? machine()}, ${availableParallelism()} cores, ${memory} GB`;
  const software = `${browser.version.replace(/.*\//, 'Chromium ')}, Node ${process.versions.node}`;
  const peers = chosen(options)
    .filter(({ version }) => version)
    .map(({ title, version }) => `, ${title} ${version}`);
  return `Measured on ${hardware}, ${type()}, with ${software}${peers.join('')}.`;
}

async function main(options) {
  const browser = await startBrowser();
  try {
    print(describeRun(browser, options));
    for (const name of options.profile ? ['profile'] : options.suites) {
      const start = performance.now();
      const suite = await import(`./suites/${name}.js`);
      print(await suite.run(browser, options));
      console.error(`(${name} took ${Math.round((performance.now() - start) / 1000)} s)\n`);
    }
    print([...problems].map((problem) => `- ${problem}`).join('\n'));
  } finally {
    await browser.close();
  }
}

try {
  const options = parseOptions();
  if (options.help) print(usage);
  else await main(options);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
