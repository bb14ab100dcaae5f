import { parseHandler } from '../expression/parse.js';
import { Variables, type Expression } from '../expression/scope.js';
import { whileActive } from '../reactivity/effect.js';
import { respond } from '../reactivity/errors.js';
import type { Owner } from '../reactivity/owner.js';
import { nodesOf, type Block, type Content } from '../template/block.js';
import { isElement, page } from '../template/page.js';
import { argumentOf, type Directive, type Site } from '../template/site.js';
import { readModifiers, type Modifiers } from './on-modifiers.js';

/** All that the instances of one `x-on` share. */
export interface Handler extends Modifiers {
  type: string;
  label: string;
  statements: Expression;
  options: boolean | AddEventListenerOptions;
  isGlobal: boolean;
}

/** The root that each emitted event starts from, which only stands in for its component. */
export const mouths = new WeakMap<Event, Node>();

/** Whether a block is past hearing `event`: it is ending, or a field reacts to being hidden. */
export function isOver(block: Block, { type }: Event): boolean {
  const comesOfLeaving = /^(blur|focusout|change)$/.test(type);
  // An owner ends before what it holds, and a clean-up in between may move the focus.
  for (let owner: Owner | undefined = block; owner; owner = owner.owner) {
    if (owner.disposed || (comesOfLeaving && owner.holds)) return true;
  }
  return false;
}

/** One instance of an `x-on`. Its element's listeners are left to go with the element. */
export class Listener implements EventListenerObject {
  declare private spent?: boolean;
  declare private timer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly handler: Handler,
    readonly block: Block,
    readonly element: Element,
  ) {}

  handleEvent(event: Event): void {
    const { has, delay, matches, isGlobal } = this.handler;
    if (isOver(this.block, event) || this.spent || !matches(event)) return;
    // A root that passes `change` on as `change` would call itself for ever.
    if (!isGlobal && mouths.get(event) === this.element) return;
    if (has.self && event.target !== event.currentTarget) return;
    if (has.prevent) event.preventDefault();
    if (has.stop) event.stopPropagation();
    // Not the native option, which a key that does not match would use up.
    if (has.once) this.spent = true;
    if (has.debounce) {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.block.disposed || this.run(event), delay);
    } else if (!this.timer) {
      if (has.throttle) this.timer = setTimeout(() => (this.timer = undefined), delay);
      this.run(event);
    }
  }

  private run($event: Event): void {
    const { block, handler, element: $el } = this;
    const scope = new Variables(block.scope, { $event, $el });
    respond(block, handler.label, () => handler.statements(scope));
  }
}

export function createHandler(site: Site): Handler {
  const modifiers = readModifiers(site);
  const { capture = false, passive, prevent, window, document, outside } = modifiers.has;
  const isGlobal = !!(window || document || outside);
  return {
    ...modifiers,
    type: argumentOf(site),
    label: site.label,
    statements: site.expression ?? parseHandler(site.source),
    // Browsers make some listeners on the window passive unless told otherwise.
    options: passive || (prevent && isGlobal) ? { capture, passive: !!passive } : capture,
    isGlobal,
  };
}

/** Listens on the window or the document. `content` is what `.outside` is outside of. */
export function listenGlobally(listener: Listener, content: Content): void {
  const { type, has, options, label } = listener.handler;
  const target = has.window ? page.defaultView : page;
  const outsideEvents = new WeakSet<Event>();
  // Judged on the way down, or the click that opens a menu would close it on the way up.
  const judge = (event: Event): void => {
    const elements = nodesOf(content, true).filter(isElement);
    const path = event.composedPath();
    const isShown = elements.some((element) => element.getClientRects().length);
    if (isShown && !elements.some((element) => path.includes(element))) outsideEvents.add(event);
  };
  const hear = (event: Event): void => {
    if (!has.outside || outsideEvents.has(event)) listener.handleEvent(event);
  };
  whileActive(listener.block, label, () => {
    if (has.outside) target?.addEventListener(type, judge, true);
    target?.addEventListener(type, hear, options);
    return () => {
      target?.removeEventListener(type, judge, true);
      target?.removeEventListener(type, hear, options);
    };
  });
}

export const onDirective: Directive = (site) => {
  const handler = createHandler(site);
  return (element, block) => {
    const listener = new Listener(handler, block, element);
    if (handler.isGlobal) listenGlobally(listener, element);
    else element.addEventListener(handler.type, listener, handler.options);
  };
};
