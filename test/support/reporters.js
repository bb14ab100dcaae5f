// Reporters for web-test-runner.
import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { tallyLine } from './tally.js';

function testsIn(suite) {
  return suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : [];
}

/** Writes each test's outcome to the file that run.js adds up. */
export function tallyReporter() {
  return {
    stop({ sessions }) {
      const lines = sessions.flatMap((session) => [
        ...testsIn(session.testResults).map(({ name, passed, error }) =>
          !passed && error
            ? tallyLine('failed', name, error)
            : tallyLine(passed ? 'passed' : 'skipped'),
        ),
        // A missing import or a throwing hook fails the file rather than a test.
        ...session.errors.map((error) =>
          tallyLine('failed', relative('.', session.testFile), error),
        ),
      ]);
      if (process.env.TEST_TALLY) writeFileSync(process.env.TEST_TALLY, lines.join(''));
    },
  };
}

/** Prints the lines that no test reached. */
export function coverageReporter() {
  return {
    stop({ testCoverage }) {
      if (!testCoverage) return;
      const { coverageMap, summary, passed } = testCoverage;
      for (const file of coverageMap.files().sort()) {
        const lines = coverageMap.fileCoverageFor(file).getUncoveredLines();
        if (lines.length) console.log(`${relative('.', file)}: not run: ${lines.join(' ')}`);
      }
      const verdict = passed ? '' : `, below the required ${process.env.TEST_COVERAGE}%`;
      console.log(`Line coverage: ${summary.lines.pct}%${verdict}. Details are in coverage/.`);
    },
  };
}
