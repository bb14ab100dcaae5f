import { examples } from './examples.js';
import { decode, encode } from './share.js';

export function exampleOf({ markup, script }) {
  return examples.find((example) => example.markup === markup && example.script === script);
}

/** The address that opens a program: an example by its name, any other by its code. */
export async function addressOf(program) {
  const example = exampleOf(program);
  const hash = example ? `#example=${example.name}` : `#code=${await encode(program)}`;
  return new URL(hash, location.href).href;
}

/** The program that the page's address holds, or undefined if the address is damaged. */
export async function readAddress() {
  if (!location.hash) return examples[0];
  const fields = new URLSearchParams(location.hash.slice(1));
  if (fields.has('code')) return decode(fields.get('code'));
  return examples.find(({ name }) => name === fields.get('example'));
}
