import { tallyLine } from './tally.js';

/** A node:test reporter that gives each test's outcome, for run.js to add up. */
export default async function* tally(events) {
  for await (const { type, data } of events) {
    if (data?.details?.type === 'suite') continue;
    if (type === 'test:pass') yield tallyLine(data.skip || data.todo ? 'skipped' : 'passed');
    if (type === 'test:fail') {
      const { error } = data.details;
      yield data.todo ? tallyLine('skipped') : tallyLine('failed', data.name, error.cause ?? error);
    }
  }
}
