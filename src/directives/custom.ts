import { createEffect, whileActive } from '../reactivity/effect.js';
import { currentOwner } from '../reactivity/owner.js';
import { expressionOf, type Directive } from '../template/site.js';

/** What a custom directive is told about `x-NAME:arg.modifier="expression"`. */
export interface DirectiveContext {
  /** Evaluates the expression. Inside `effect`, it is tracked. */
  value(): unknown;
  /** What follows the colon, if anything does. */
  arg: string | undefined;
  /** `true` under the name of each modifier. */
  modifiers: Record<string, true | undefined>;
  /** Runs `work` now and when what it read changes, until the element goes. */
  effect(work: () => unknown): void;
}

/** Sets up one element. A function that it returns is called when the element goes or pauses. */
export type CustomDirective = (element: HTMLElement, context: DirectiveContext) => unknown;

export function adaptDirective(setUp: CustomDirective): Directive {
  return (site) => (element, block) => {
    whileActive(block, site.label, () => {
      const owner = currentOwner;
      return setUp(element, {
        value: () => (site.source || site.expression ? expressionOf(site)(block.scope) : undefined),
        arg: site.argument || undefined,
        modifiers: Object.fromEntries(site.modifiers.map((modifier) => [modifier, true])),
        effect: (work) => void createEffect(owner, site.label, work),
      });
    });
  };
}
