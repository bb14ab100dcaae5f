// How each kind of test tells run.js of its outcomes: in a file, one to a line.
import { existsSync, readFileSync } from 'node:fs';

const LONGEST_REASON = 400;

/** `outcome` is 'passed', 'skipped', or 'failed' with the test's name and its error. */
export function tallyLine(outcome, name, error) {
  const message = String(error?.message ?? error).replace(/\s+/g, ' ');
  const reason = name && `${name}: ${message.slice(0, LONGEST_REASON)}`;
  return `${JSON.stringify({ outcome, reason })}\n`;
}

export function readTally(path) {
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n') : [];
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}
