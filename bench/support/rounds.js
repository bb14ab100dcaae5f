import { NotBuilt } from './distribution.js';

function median(values) {
  const sorted = values.toSorted((first, second) => first - second);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** What could not be measured, for the end of the report. */
export const problems = new Set();

/** Gives `undefined` when `measure` throws, so that one fault does not cost the other figures. */
export async function attempt(subject, measure) {
  try {
    return await measure();
  } catch (error) {
    if (error instanceof NotBuilt) {
      problems.add(`Not run: all that needs ${error.message}, which is not built`);
    } else {
      problems.add(`Failed: ${subject}: ${error.message.split('\n')[0]}`);
      process.exitCode = 1;
    }
  }
}

let seed = 1;
const random = () => (seed = (seed * 48_271) % 2_147_483_647);

/** A new order for each round: a page's clean-up can slow whoever comes next. */
function shuffled(entrants) {
  return entrants
    .map((entrant) => [random(), entrant])
    .sort(([one], [other]) => one - other)
    .map(([, entrant]) => entrant);
}

/** Numbers the rounds of a whole run, so that timings from several calls can be paired. */
let lastRound = 0;

/**
 * Gives each entrant a turn in every round, or a `slow` one in every other.
 * `sample` returns a list of `{ name, script, layout }`.
 * The result maps each entrant that never failed to all its timings.
 */
export async function interleave({ subject, entrants, warmUps = 0, rounds }, sample) {
  const timings = new Map(entrants.map((entrant) => [entrant, []]));
  for (let round = 0; round < warmUps + rounds && timings.size; round++) {
    lastRound++;
    for (const entrant of shuffled([...timings.keys()])) {
      if (entrant.slow && (round - warmUps) % 2 === 1) continue;
      const taken = await attempt(`${subject}, ${entrant.title}`, () => sample(entrant));
      if (!taken) timings.delete(entrant);
      else if (round >= warmUps) {
        timings
          .get(entrant)
          .push(...taken.map((timing, step) => ({ ...timing, turn: `${lastRound}.${step}` })));
      }
    }
  }
  return timings;
}

const only = (operation, timings = []) =>
  timings.filter(({ name }) => !operation || name === operation);

/** The medians of all timings, or of one operation's. They are NaN where there are none. */
export function summarize(timings, operation) {
  const list = only(operation, timings);
  return {
    script: median(list.map(({ script }) => script)),
    total: median(list.map(({ script, layout }) => script + layout)),
  };
}

/**
 * The median ratio of timings taken in the same round. A shared machine changes speed from one
 * second to the next, which moves this much less than it moves a ratio of two medians.
 */
export function pairedRatio(timings, baseTimings, operation, costOf) {
  const bases = new Map(only(operation, baseTimings).map((base) => [base.turn, costOf(base)]));
  return median(only(operation, timings).map((timing) => costOf(timing) / bases.get(timing.turn)));
}
