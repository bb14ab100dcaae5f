import { click, container, expectEqual, expose, settle } from './harness.js';

let runs = 0;

/** Each counter shows its own index, then counts a click. */
async function checkCounters(count) {
  const outputs = container.querySelectorAll('.counter > output');
  expectEqual(outputs.length, count, 'number of counters');
  outputs.forEach((output, index) => {
    expectEqual(output.textContent, String(index), `counter ${index}`);
    expectEqual(output.className, index % 2 ? 'odd' : '', `class of counter ${index}`);
  });
  const last = outputs[count - 1];
  await click(last.parentNode.querySelector('button'));
  expectEqual(last.textContent, String(count), 'last counter after a click');
}

/** A kind of counter gives the `markup` of one, a `start` for all, and maybe its own `verify`. */
const scenarioFor = (kind) => async (size) => {
  // A name can be defined only once in a page.
  const name = `counter${runs++}`;
  const counters = Array.from({ length: size }, (_, index) => kind.markup(name, index));
  container.innerHTML = counters.join('');
  await settle();
  return {
    act: () => kind.start(name, size),
    async verify() {
      await checkCounters(size);
      kind.verify?.(container);
    },
  };
};

export function run(kinds) {
  const entries = Object.entries(kinds).map(([name, kind]) => [name, scenarioFor(kind)]);
  expose(Object.fromEntries(entries));
}
