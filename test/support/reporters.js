// Reporters for web-test-runner.
import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';

function testsIn(suite) {
  return suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : [];
}

/** Writes each test's outcome to the file that run.js adds up. */
export function tallyReporter() {
  return {
    stop({ sessions }) {
      const outcomes = sessions.flatMap((session) => {
        const own = testsIn(session.testResults).map(({ passed, error }) =>
          passed ? 'passed' : error ? 'failed' : 'skipped',
        );
        // A missing import or a throwing hook fails the file rather than a test.
        return [...own, ...session.errors.map(() => 'failed')];
      });
      if (process.env.TEST_TALLY) writeFileSync(process.env.TEST_TALLY, outcomes.join('\n'));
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
