import { javascriptLanguage } from '@codemirror/lang-javascript';

const LOOP = /^(For|While|Do)Statement$/;

/**
 * Starts each pass of each loop with a call to the frame's `checkLoop`, since a half-typed loop
 * may never end and would freeze the tab. Line numbers stay as they are.
 */
export function guardLoops(script) {
  const insertions = [];
  javascriptLanguage.parser.parse(script).iterate({
    enter({ name, node }) {
      const body = LOOP.test(name) && node.getChildren('Statement').at(-1);
      if (body) insertions.push([body.from, '{checkLoop();'], [body.to, '}']);
    },
  });
  return insertions
    .sort(([first], [second]) => second - first)
    .reduce((code, [at, text]) => code.slice(0, at) + text + code.slice(at), script);
}
