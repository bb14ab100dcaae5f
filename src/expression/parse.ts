import { boundedCache, isFunction, toText } from '../reactivity/values.js';
import { Grammar } from './grammar.js';
import { call } from './paths.js';
import type { Expression } from './scope.js';

const END = /$/y;
/** An opening brace that starts neither `{}` nor `{key:`. */
const PLACEHOLDER = /\{(?!\s*(\}|([\p{IDC}$-]+|"[^"]*"|'[^']*'|\[[^\]]*\])\s*:))/u;
/** `"{name}"` and `url('{name}')` also parse as expressions, but are meant as text. */
const QUOTED_TEXT = /^\s*([\w-]+\()?(["'])((?!\2).)*\{[!\p{IDS}$_]((?!\2).)*\2\)?\s*$/u;

/** Parses text in which every `{expression}` stands for its value. */
export function parseText(text: string): Expression {
  const grammar = new Grammar(text);
  const parts: (string | Expression)[] = [];
  for (;;) {
    const rest = text.slice(grammar.position);
    const length = rest.search(PLACEHOLDER);
    parts.push(length < 0 ? rest : rest.slice(0, length));
    if (length < 0) break;
    grammar.position += length + 1;
    parts.push(grammar.closedBy('}'));
  }
  return (scope) => {
    let result = '';
    for (const part of parts) result += typeof part === 'string' ? part : toText(part(scope));
    return result;
  };
}

/** Parses a binding: an expression or, if it has braces that hold no object, text. */
export const parseExpression = boundedCache((text): Expression => {
  if (QUOTED_TEXT.test(text)) return parseText(text);
  try {
    return new Grammar(text).closedBy(END);
  } catch (error) {
    if (!PLACEHOLDER.test(text)) throw error;
    return parseText(text);
  }
});

/** Parses statements. The result is the last one's, so that a promise can be watched for errors. */
export const parseHandler = boundedCache((text): Expression => {
  const grammar = new Grammar(text, true);
  const statements: Expression[] = [];
  while (grammar.take(END) === undefined) {
    if (!grammar.take(';')) statements.push(calledIfBare(grammar.closedBy(/;|$/y)));
  }
  return (scope) => statements.reduce<unknown>((_, statement) => statement(scope), undefined);
});

/** A statement that only names a function calls it with the event. */
function calledIfBare(statement: Expression): Expression {
  if (!statement.place) return statement;
  const withEvent = call(statement, [(scope) => scope.lookUp('$event')], true);
  return (scope) => isFunction(statement(scope)) && withEvent(scope);
}
