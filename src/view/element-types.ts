import type { Signal } from '../reactivity/signal.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- nothing is known of custom elements and events */

type SvgTags = SVGElementTagNameMap;
type HtmlTags = HTMLElementTagNameMap;

export type KnownTag = Exclude<keyof HtmlTags | keyof SvgTags, 'slot'>;

/**
 * Any other name gives `unknown`. Narrowing a tag to `KnownTag` instead would make the compiler
 * work out the props of every element there is, which takes seconds.
 */
export interface Elements extends Omit<HtmlTags, 'slot'>, Omit<SvgTags, keyof HtmlTags> {
  [other: string]: unknown;
}

type Absent = null | undefined | false;
type AttributeValue = string | number | boolean | null | undefined;

/** A function, or one with the options of `addEventListener`. */
export type Listener<Heard = Event> =
  | ((event: Heard) => unknown)
  | { listener: (event: Heard) => unknown; options?: boolean | AddEventListenerOptions };

export type ListenerValue<Heard> = Listener<Heard> | Absent | readonly ListenerValue<Heard>[];

/** Where an element goes: a name for `this.ref`, a box, a signal or a function. */
export type Ref<Target = Element> =
  | string
  | { current?: Target | Element | null }
  | Signal<any>
  | ((element: Target | null) => unknown);

type ClassValue = AttributeValue | Record<string, unknown> | readonly ClassValue[];
type StyleValue = string | Absent | Record<string, AttributeValue> | readonly StyleValue[];

export interface CommonProps<Target> {
  key?: unknown;
  ref?: Ref<Target> | Absent;
  class?: ClassValue;
  style?: StyleValue;
}

export type OpenProps = CommonProps<any> & Record<string, any>;

/** The events of an element, each with that element as its `currentTarget`. */
export type EventsOf<Target> = {
  [Name in keyof HTMLElementEventMap]: HTMLElementEventMap[Name] & { currentTarget: Target };
};

type IsWritable<Target, Name extends keyof Target> =
  (<Probe>() => Probe extends Pick<Target, Name> ? 1 : 2) extends <
    Probe,
  >() => Probe extends Readonly<Pick<Target, Name>> ? 1 : 2
    ? false
    : true;

/** The names that are declared, without the index signatures that forms and selects have. */
type Declared<Target> = keyof {
  [Name in keyof Target as string extends Name ? never : number extends Name ? never : Name]: 1;
} &
  keyof Target &
  string;

type Settable<Target> = {
  [Name in Declared<Target>]: Name extends 'style' | 'innerHTML' | 'outerHTML' | 'srcdoc'
    ? never
    : Target[Name] extends (...parameters: any[]) => unknown
      ? never
      : IsWritable<Target, Name> extends true
        ? Name
        : never;
}[Declared<Target>];

type Loosened<Value> =
  | (Value extends string ? (string extends Value ? string | number : Value) : Value)
  | (Value extends DOMTokenList ? string : Value extends number ? `${number}` : never)
  | null
  | undefined;

export type Properties<Target> = { [Name in Settable<Target>]?: Loosened<Target[Name]> };

type LowercaseProperties<Target> = {
  [Name in Settable<Target> as Lowercase<Name>]?: Loosened<Target[Name]>;
};

type SvgAttributeName<Target> =
  | {
      [Name in keyof Target]: Target[Name] extends { baseVal: unknown } ? Name : never;
    }[keyof Target]
  | ('id' | 'role' | 'tabindex' | 'lang' | 'xmlns' | 'xlink:href' | 'slot' | 'd' | 'points')
  | ('fill' | 'stroke' | 'opacity' | 'color' | 'display' | 'visibility' | 'overflow' | 'cursor')
  | ('filter' | 'mask' | 'in' | 'stdDeviation' | 'orient' | 'values' | 'from' | 'to' | 'by')
  | ('attributeName' | 'begin' | 'dur' | 'end' | 'repeatCount' | 'keyTimes' | 'type' | 'path');

export type SvgAttributes<Target> = { [Name in SvgAttributeName<Target>]?: AttributeValue };

export type OtherAttributes = {
  [Name in `${string}-${string}` | 'for' | 'list' | 'form']?: unknown;
};

type EventPrefix =
  | ('key' | 'mouse' | 'pointer' | 'touch' | 'drag' | 'focus' | 'context' | 'dbl' | 'before')
  | ('animation' | 'transition' | 'composition');

/** `keydown` may also be written `KeyDown`. */
type TwoWords<Name, Prefix extends string = EventPrefix> = Prefix extends unknown
  ? Name extends `${Prefix}${infer Rest}`
    ? `${Capitalize<Prefix>}${Capitalize<Rest>}`
    : never
  : never;

type ListenerName<Name extends string> =
  `on${Capitalize<Name> | TwoWords<Name>}${'' | 'Once' | 'Capture' | 'Passive'}`;

/** Apart from `Listeners`, so that the names are worked out once and not for each element. */
type EventsByListener = {
  [Name in keyof HTMLElementEventMap as ListenerName<Name>]: HTMLElementEventMap[Name];
};

type Listeners<Target> = {
  [Name in keyof EventsByListener]?: ListenerValue<
    EventsByListener[Name] & { currentTarget: Target }
  >;
};

interface ForcedProps {
  [name: `attr:${string}` | `prop:${string}`]: unknown;
  [name: `on:${string}` | `onUpdate:${string}`]: ListenerValue<any>;
}

/** The props of `h()` for an element. */
export type ElementProps<Target> = CommonProps<Target> &
  Listeners<Target> &
  ForcedProps &
  OtherAttributes &
  (Target extends SVGElement
    ? SvgAttributes<Target>
    : Properties<Target> & LowercaseProperties<Target>);
