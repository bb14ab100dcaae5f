export const SCRIPT_NAME = 'playground-script.js';

const LEVELS = { log: 'log', info: 'log', debug: 'log', warn: 'warning', error: 'error' };
const MOST_MESSAGES = 100;
const LONGEST_TEXT = 2000;

function describe(value) {
  if (value instanceof Element) return `<${value.localName}>`;
  if (value instanceof Error) return value.name === 'Error' ? value.message : String(value);
  if (typeof value !== 'object') return String(value);
  try {
    return JSON.stringify(value, (_key, part) =>
      part instanceof Map || part instanceof Set ? [...part] : part,
    );
  } catch {
    return Object.prototype.toString.call(value);
  }
}

/** The line of the script that threw, where the browser tells. */
function lineOf(error) {
  const stack = String(error?.cause?.stack ?? error?.stack);
  return parseInt(stack.split(`${SCRIPT_NAME}:`)[1]) || undefined;
}

/** Calls `listener` with `{ level, text, line }` for each log, warning and uncaught error. */
export function followConsole(listener) {
  let count = 0;
  function tell(level, values, line) {
    if (++count <= MOST_MESSAGES) {
      listener({ level, text: values.map(describe).join(' ').slice(0, LONGEST_TEXT), line });
    } else if (count === MOST_MESSAGES + 1) {
      listener({ level: 'warning', text: "Further messages go to the browser's console only." });
    }
  }

  // WebKit's own would turn each error in a sandbox into "Script error."
  const logError = console.error;
  window.reportError = (error) => {
    tell('error', [error], lineOf(error));
    logError(error);
  };
  for (const [method, level] of Object.entries(LEVELS)) {
    const original = console[method];
    console[method] = (...values) => {
      tell(level, values);
      original(...values);
    };
  }
  addEventListener('error', ({ error, message, filename, lineno }) => {
    // A syntax error has no stack, but the event has its place.
    const isInScript = filename === location.href || filename.endsWith(SCRIPT_NAME);
    tell('error', [error ?? message], lineOf(error) ?? (isInScript ? lineno : undefined));
  });
  addEventListener('unhandledrejection', ({ reason }) => tell('error', [reason], lineOf(reason)));
}
