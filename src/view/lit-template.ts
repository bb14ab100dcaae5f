import { html, nothing, svg, type TemplateResult } from 'lit-html';
import { isTemplateResult, TemplateResultType } from 'lit-html/directive-helpers.js';
import { fail } from '../reactivity/errors.js';
import type { Dictionary } from '../reactivity/values.js';
import { bindAttribute, isLitDirective, joinSegments, mergedValue } from './lit-bindings.js';
import { HOLE, planOf, type Attribute, type Hole, type LitPlan } from './lit-plan.js';
import type { Wrap } from './region.js';
import { Description } from './vnode.js';

const plans = new WeakMap<TemplateStringsArray, LitPlan>();
const rewrittenStrings = new WeakMap<LitPlan, TemplateStringsArray>();
const adopted = new WeakSet<TemplateResult>();

/** Strings with `raw` come from source code, as lit-html requires: JSON cannot forge them. */
export function isTemplate(value: unknown): value is TemplateResult {
  const { strings } = value as Partial<TemplateResult>;
  return isTemplateResult(value) && Array.isArray(strings) && Object.hasOwn(strings, 'raw');
}

/** The prop of `h()` that means what an attribute in lit-html's syntax does. */
function toProp(tag: string, [written, segments]: Attribute, values: unknown[]): [string, unknown] {
  if (written === 'class' || written === 'style') return [written, mergedValue(segments, values)];
  const isBound = (segment: unknown): segment is number => typeof segment === 'number';
  if (
    written.includes('\ufdd1') ||
    segments.filter(isBound).some((at) => isLitDirective(values[at]))
  ) {
    fail(`<${tag}> takes plain values, not lit-html's directives`);
  }
  const joined = joinSegments(segments, values);
  const value = joined === nothing ? undefined : joined;
  const name = written.slice(1);
  if (written[0] === '.') return [`prop:${name}`, value];
  if (written[0] === '@') return [`on:${name}`, value];
  if (written[0] === '?') return [name, !!value];
  return [/^(key|ref)$/.test(written) ? written : `attr:${written}`, value];
}

function describeTag(cut: NonNullable<Hole['cut']>, values: unknown[], wrap: Wrap): Description {
  const slots: Dictionary = {};
  for (const [name, plan] of cut.slots) {
    const markup = plan.markup.trim();
    // A lone value is handed over as it is, since a function there is the slot's.
    if (markup === HOLE && plan.holes[0].isChild) slots[name] = values[plan.holes[0].index!];
    else if (markup) slots[name] = instantiate(plan, values, wrap);
  }
  const props = cut.attributes.map((attribute) => toProp(cut.tag, attribute, values));
  const children = cut.slots.size > 1 ? slots : slots['default'];
  return new Description(cut.tag, Object.fromEntries(props), children);
}

function valueOf({ index, isChild, attribute, cut }: Hole, values: unknown[], wrap: Wrap): unknown {
  if (cut) return wrap(describeTag(cut, values, wrap));
  if (attribute) return bindAttribute(attribute, values, index);
  const value = values[index!];
  // Unlike `h()`, lit-html shows booleans.
  return isChild ? wrap(typeof value === 'boolean' ? String(value) : value) : value;
}

/** The result is of the same kind as `model`: HTML, SVG or MathML. */
function instantiate(
  plan: LitPlan,
  values: unknown[],
  wrap: Wrap,
  model: TemplateResult = plan.isSvg ? svg`` : html``,
): TemplateResult {
  if (!rewrittenStrings.has(plan)) {
    const strings = plan.markup.split(HOLE);
    rewrittenStrings.set(plan, Object.assign(strings, { raw: strings }));
  }
  const bound = plan.holes.map((hole) => valueOf(hole, values, wrap));
  const result = { ...model, strings: rewrittenStrings.get(plan)!, values: bound };
  adopted.add(result);
  // Frozen, it is stored in `datas` as it is.
  return Object.freeze(result);
}

/** Rewrites one of lit-html's templates, so that each of its values goes through hostless. */
export function adoptTemplate(template: TemplateResult, wrap: Wrap): TemplateResult {
  if (adopted.has(template)) return template;
  if (!isTemplate(template)) fail('html and svg are tags: write html`...`, without parentheses');
  const { strings, values } = template;
  if (!plans.has(strings)) {
    plans.set(strings, planOf(strings, isTemplateResult(template, TemplateResultType.SVG)));
  }
  return instantiate(plans.get(strings)!, values, wrap, template);
}
