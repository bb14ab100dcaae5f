// Gives tests the value of an expression, through a directive as any page could.
import { directive } from 'hostless/core';
import { quote, show } from './stage.js';

let result;
directive('probe', (_, { value }) => void (result = value()));

export function evaluate(expression, values, prepare) {
  result = undefined;
  show(`<i x-probe=${quote(expression)}></i>`, values, prepare).box.remove();
  return result;
}

/** Runs statements as a click handler. */
export function handle(statements, values) {
  const shown = show(`<button x-on:click=${quote(statements)}></button>`, values);
  shown.find('button').click();
  return shown.datas;
}
