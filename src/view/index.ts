export { nothing } from 'lit-html';
export { cloneVNode, h, withDirectives } from './h.js';
export { mergeProps } from './merge-props.js';
export { resolveComponent, resolveDirective } from './resolve.js';
export { html, repeat, svg, view } from './spellings.js';
export { isVNode } from './vnode.js';

export type { Builder, BuilderListeners } from './builder-types.js';
export type { ElementProps, Listener, Ref } from './element-types.js';
export type { Child, DirectiveUse, FunctionComponent, NamedDirective } from './types.js';
export type { Slot, Slots, View, VNode } from './types.js';
