import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';

/** WebKit never answers a script that was under way when its page was left. */
async function abandonRead() {
  await sleep(2000, undefined, { ref: false });
  throw new Error('The page did not answer.');
}

/** Calls `read` until `accept` takes its result. Reads may fail while a navigation is under way. */
export async function poll(read, accept, description, timeout = 10_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    let last;
    try {
      last = await Promise.race([read(), abandonRead()]);
      if (accept(last)) return last;
    } catch (error) {
      last = error;
    }
    if (Date.now() > deadline) {
      throw new Error(`Timed out waiting for ${description}. Last result: ${inspect(last)}`);
    }
    await sleep(20);
  }
}

/** Runs in the page. The mark tells one document from the next at the same address. */
export function readLoadState() {
  const mark = (document[Symbol.for('test mark')] ??= Math.random().toString());
  return { mark, url: location.href, loaded: document.readyState === 'complete' };
}

/** Waits until a new document has loaded in place of the one that gave the state `before`. */
export function untilReplaced(evaluate, before) {
  const isDone = ({ mark, loaded }) => loaded && mark !== before.mark;
  return poll(() => evaluate(readLoadState), isDone, 'the next page to load', 30_000);
}
