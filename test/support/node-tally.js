/** A node:test reporter that gives each test's outcome, for run.js to add up. */
export default async function* tally(events) {
  for await (const { type, data } of events) {
    if (data?.details?.type === 'suite') continue;
    if (type === 'test:pass') yield data.skip || data.todo ? 'skipped\n' : 'passed\n';
    if (type === 'test:fail') yield data.todo ? 'skipped\n' : 'failed\n';
  }
}
