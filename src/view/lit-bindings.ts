import { noChange, nothing, type AttributePart, type ElementPart } from 'lit-html';
import { getDirectiveClass } from 'lit-html/directive-helpers.js';
import { directive, Directive, PartType } from 'lit-html/directive.js';
import { fail, guard, respond } from '../reactivity/errors.js';
import { isFunction, isObject, toText } from '../reactivity/values.js';
import { writeProperty } from '../template/writers/attribute.js';
import { checkWrite } from '../template/writers/safety.js';
import { createWriterSetter } from './element-setters.js';
import type { Attribute, Segments } from './lit-plan.js';
import type { Setter } from './prop-table.js';
import { createRefSetter } from './refs.js';
import { Piece, regionOf, type Region } from './region.js';
import { Description, isRecord, quote } from './vnode.js';

export function isLitDirective(value: unknown): value is { values: unknown[] } {
  return isFunction(getDirectiveClass(value)) && !(value instanceof Description);
}

function partsOf(segments: Segments, values: unknown[]): unknown[] {
  return segments.map((segment) => (typeof segment === 'number' ? values[segment] : segment));
}

/** A lone value as it is, or else text. As in lit-html, `nothing` anywhere takes it all away. */
export function joinSegments(segments: Segments, values: unknown[]): unknown {
  const parts = partsOf(segments, values);
  if (parts.length === 1) return parts[0];
  if (parts.includes(nothing)) return nothing;
  return parts.map((part) => toText(isLitDirective(part) ? part.values[0] : part)).join('');
}

/** A `class` or `style` for the templates' writers, which understand `classMap` and `styleMap`. */
export function mergedValue(segments: Segments, values: unknown[]): unknown {
  const objects: unknown[] = [];
  let text = '';
  for (const part of partsOf(segments, values)) {
    if (isLitDirective(part)) {
      if (isRecord(part.values[0])) objects.push(part.values[0]);
      else if (segments.length === 1) return part;
      else
        fail("a directive other than classMap or styleMap must be a class or style's whole value");
    } else if (isObject(part)) objects.push(part);
    else if (typeof part === 'string' || typeof part === 'number') text += part;
  }
  return objects.length ? [text, ...objects] : text;
}

/** Runs users' listener as `x-on` would. lit-html reads its options from the same object. */
function guardListener(region: Region, label: string, given: unknown): unknown {
  if (given == null || given === false) return nothing;
  const { handleEvent, capture, once, passive } = Object(given);
  if (!isFunction(given) && !isFunction(handleEvent)) {
    fail(`a listener is a function, not ${quote(given)}`);
  }
  const call = (event: Event): unknown =>
    isFunction(given)
      ? given.call(region.scope.author.host, event)
      : handleEvent.call(given, event);
  const hear = (event: Event): void => {
    if (!region.disposed) respond(region, label, () => call(event));
  };
  return { handleEvent: hear, capture, once, passive };
}

/** One value in an attribute. `whole` is all that the attribute will hold. */
class AttributeDirective extends Directive {
  private set?: Setter;
  private last: unknown = noChange;

  render(_written: string, _value: unknown, _whole: unknown): unknown {
    return noChange;
  }

  override update(
    part: AttributePart,
    [written, value, whole]: [string, unknown, unknown],
  ): unknown {
    if (value === noChange) return value;
    const region = regionOf(part);
    const [result] = guard(region, written, () => [this.bind(part, written, value, whole)]) ?? [];
    // The last safe value of an attribute would now be a wrong one.
    return result ?? (written[0] === '.' ? noChange : nothing);
  }

  private bind(part: AttributePart, written: string, value: unknown, whole: unknown): unknown {
    const { element, name, strings } = part;
    const isForLit = isLitDirective(value);
    if ((part.type as number) === PartType.EVENT) {
      return isForLit
        ? value
        : guardListener(regionOf(part), written, value === nothing ? null : value);
    }
    if (value instanceof Description && written[0] !== '.') fail('h() cannot be an attribute');
    if (!isForLit && (written === 'class' || written === 'style')) {
      (this.set ??= createWriterSetter(element, name))(value);
      return noChange;
    }
    if (!isForLit && written[0] === '.' && !strings) {
      const isSame = Object.is(value, this.last) && !isObject(value);
      this.last = value;
      if (!isSame) writeProperty(element, name, value === nothing ? undefined : value);
      return noChange;
    }
    // What a directive will give is not known, but it is most often one of its arguments.
    const texts = isLitDirective(whole)
      ? ['', ...whole.values.filter((one) => typeof one === 'string')]
      : [whole];
    if (whole !== nothing) for (const text of texts) checkWrite(element, name, text ?? '');
    return value ?? '';
  }
}

class RefDirective extends Directive {
  private piece?: Piece;
  private set?: Setter;

  render(_ref: unknown): unknown {
    return noChange;
  }

  override update(part: ElementPart, [ref]: unknown[]): unknown {
    const region = regionOf(part);
    if (!this.piece || this.piece.disposed) {
      this.piece = new Piece(region, part.element);
      this.set = createRefSetter(this.piece, part.element, part.element);
    }
    this.piece.seenInTurn = region.turn;
    guard(region, 'ref', () => this.set!(ref === nothing ? undefined : ref));
    return noChange;
  }
}

const attributeDirective = directive(AttributeDirective);
const refDirective = directive(RefDirective);

/** The value to give lit-html for the value at `index` in an attribute, or else for all of it. */
export function bindAttribute(
  [name, segments]: Attribute,
  values: unknown[],
  index?: number,
): unknown {
  if (name[0] === '?') return values[index!];
  if (name === 'ref') return refDirective(joinSegments(segments, values));
  const whole = (index === undefined ? mergedValue : joinSegments)(segments, values);
  return attributeDirective(name, index === undefined ? whole : values[index], whole);
}
