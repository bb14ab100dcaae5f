import type {
  CommonProps,
  EventsOf,
  ListenerValue,
  OpenProps,
  OtherAttributes,
  Properties,
  Ref,
  SvgAttributes,
} from './element-types.js';
import type { Child, Slot } from './types.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- nothing is known of custom elements and events */

/** Listeners by event name. A name with a hyphen or a colon is taken for a custom event. */
export type BuilderListeners<Target = Element> = {
  [Name in keyof HTMLElementEventMap]?: ListenerValue<EventsOf<Target>[Name]>;
} & { [name: `${string}${'-' | ':'}${string}`]: ListenerValue<any> };

type Method<Target, Data> = (
  data?: (CommonProps<Target> & OtherAttributes & Data) | null,
  children?: Child,
  listeners?: BuilderListeners<Target>,
) => void;

type HtmlTags = HTMLElementTagNameMap;
type SvgTags = SVGElementTagNameMap;
type SvgData<Target> = SvgAttributes<Target> & Partial<GlobalEventHandlers>;

type HtmlMethods = {
  [Tag in Exclude<keyof HtmlTags, 'slot'> as `_${Tag}`]: Method<
    HtmlTags[Tag],
    Properties<HtmlTags[Tag]>
  >;
};

type SvgMethods = {
  [Tag in keyof SvgTags as `_svg${Capitalize<Tag>}` | (Tag extends 'svg' ? '_svg' : never)]: Method<
    SvgTags[Tag],
    SvgData<SvgTags[Tag]>
  >;
};

type CustomMethod = (
  data?: OpenProps | null,
  children?: Child | Record<string, Slot>,
  listeners?: Record<string, ListenerValue<any>>,
) => void;

type Letters<Text> = Text extends `${infer First}${infer Rest}` ? First | Letters<Rest> : never;

/** Each method adds an element to what is being built: `_._div(data, children, listeners)`. */
export type Builder = HtmlMethods &
  SvgMethods & {
    /** Puts the next element in `box.current`. It gives `true`, to be followed by `&&`. */
    $ref<Target extends Element>(box: Ref<Target>): true;
    /** Adds anything else that a view can show: text, `h()`, `html` or another view. */
    $add(child: Child): void;
    _slot: CustomMethod;
  } & {
    // Every name of a custom element or component has a capital, where its hyphen is.
    [Name in `_${string}${Letters<'ABCDEFGHIJKLMNOPQRSTUVWXYZ'>}${string}`]: CustomMethod;
  };
