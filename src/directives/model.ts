import { assign, placeOf } from '../expression/paths.js';
import type { Expression } from '../expression/scope.js';
import { fail } from '../reactivity/errors.js';
import { afterFlush, batch } from '../reactivity/scheduler.js';
import { Watcher } from '../reactivity/watcher.js';
import type { Block } from '../template/block.js';
import { page } from '../template/page.js';
import { allowModifiers, expressionOf, type Directive, type Site } from '../template/site.js';
import { controlOf, isCollection, trackBoundValue } from './model-controls.js';
import type { Cast, Field } from './model-controls.js';
import { followOptions } from './model-options.js';
import { respond } from './on.js';

/** How to copy each bound control into its state. */
const pullers = new WeakMap<Element, () => void>();

export function modelTarget(site: Site): Expression {
  allowModifiers(site, /^(number|trim|lazy)$/, 'use .number, .trim or .lazy');
  const target = expressionOf(site);
  if (!target.place) fail('it cannot be assigned; give a name or a path, such as "user.name"');
  return target;
}

export function castFor({ modifiers }: Site, field?: Field): Cast {
  return (value) => {
    if (typeof value !== 'string') return value;
    const text = modifiers.includes('trim') ? value.trim() : value;
    if (!modifiers.includes('number') && !/^(number|range)$/.test(field?.type ?? '')) return text;
    return text.trim() ? (isNaN(+text) ? text : +text) : null;
  };
}

function onReset(event: Event): void {
  const form = event.target as HTMLFormElement;
  const pullAll = (): void => {
    const fields = event.defaultPrevented ? [] : [...(form.elements ?? [])];
    batch(() => fields.forEach((field) => pullers.get(field)?.()));
  };
  // The controls change after the event. After a real click, microtasks run while it is under way.
  queueMicrotask(() => (event.eventPhase ? setTimeout(pullAll) : pullAll()));
}

/** Whether a visitor changed the control before it was bound. */
function wasEdited(field: Field): boolean {
  const form = page.createElement('form');
  const pristine = form.appendChild(field.cloneNode(true) as Field);
  const stateOf = ({ value, checked, options = [] as never }: Field): string =>
    [value, checked, ...[...options].map((option) => option.selected)].join();
  form.reset();
  return stateOf(field) !== stateOf(pristine);
}

function connect(site: Site, target: Expression, field: Field, block: Block): void {
  const { scope } = block;
  const cast = castFor(site, field);
  const isInPage = field.isConnected && !field.localName.includes('-');
  const edited = isInPage && wasEdited(field);
  let composing = false;

  const pull = (): void => {
    if (block.disposed) return;
    respond(block, site.label, () => {
      const state = target(scope);
      const value = controlOf(field).read(field, cast, state);
      if (value !== state) assign(target, scope, value);
    });
  };
  const read = (): unknown[] => {
    const state = target(scope);
    trackBoundValue(field);
    // A copy, so that changes inside the collection are tracked.
    return [isCollection(state) ? [...state] : state];
  };
  const write = (_: unknown, [state]: unknown[], hasRun: unknown): true => {
    if (!hasRun) {
      // Fails now, rather than at the first key press, if the name is a loop variable.
      if (target.variable) placeOf(target, scope);
      afterFlush(() => field.getRootNode().addEventListener('reset', onReset, true));
    }
    if (!hasRun && (edited || (isInPage && state === undefined && field.matches(PREFILLED))))
      pull();
    else if (!composing) controlOf(field).write(field, cast, state);
    return true;
  };
  const watcher = new Watcher(block, { label: site.label, late: true, read, write }, null, null);
  // Queued, so that it finds the type, value and options that other bindings give the control.
  watcher.invalidate();

  const onEvent = (event: Event): void => {
    if (event.type.startsWith('composition')) composing = event.type === 'compositionstart';
    const isDue = event.type === 'change' || !site.modifiers.includes('lazy');
    if (isDue && event.type !== 'compositionstart') pull();
  };
  // Capturing puts these before the element's own handlers, which then see the new state.
  for (const type of ['input', 'change', 'compositionstart', 'compositionend']) {
    field.addEventListener(type, onEvent, true);
  }
  pullers.set(field, pull);
  if (field.localName === 'select') followOptions(field, () => watcher.invalidate());
}

/** Controls whose markup gives them a value, which state that has none yet takes over. */
const PREFILLED =
  'input[value]:not([type=radio],[type=checkbox]),[checked],textarea:not(:empty),:has([selected])';

/** `x-model`: keeps a form control and a path in step. */
export const modelDirective: Directive = (site) => {
  const target = modelTarget(site);
  if (!/^(input|textarea|select)$|-/.test(site.element.localName)) {
    fail('it needs an input, a textarea, a select or a component');
  }
  return (field, block) => connect(site, target, field as Field, block);
};
