import './core.js';
import { installKeptHosts } from './component/kept-host.js';
import { hostFilters } from './component/page-hosts.js';
import { prepareProps } from './component/props.js';
import { slotStructure } from './component/slot.js';
import { startSeams } from './component/start.js';
import {
  bindTagDirective,
  modelTagDirective,
  namedPropDirective,
  showTagDirective,
} from './component/tag-bindings.js';
import { onRoots, tagDirectives } from './component/tag-directives.js';
import { hostAttributes } from './component/tag.js';
import { attrDirective } from './directives/attr.js';
import { bindDirective } from './directives/bind.js';
import { cloakDirective } from './directives/cloak.js';
import { forStructure } from './directives/for.js';
import { elseIfStructure, elseStructure, ifStructure } from './directives/if.js';
import { ignoreStructure, isIgnored } from './directives/ignore.js';
import { isStructure } from './directives/is.js';
import { noteValue } from './directives/model-options.js';
import { modelDirective } from './directives/model.js';
import { propDirective } from './directives/prop.js';
import { teleportStructure } from './directives/teleport.js';
import { transitionDirective } from './directives/transition.js';
import { installAdoption } from './islands/adopt.js';
import { installIslands } from './islands/install.js';
import { addStructures, directives } from './template/compile.js';
import * as seams from './template/seams.js';

directives
  .set('attr', attrDirective)
  .set('prop', propDirective)
  .set('bind', bindDirective)
  .set('model', modelDirective)
  .set('transition', transitionDirective)
  .set('cloak', cloakDirective);
tagDirectives
  .set('attr', namedPropDirective)
  .set('prop', namedPropDirective)
  .set('bind', bindTagDirective)
  .set('model', modelTagDirective)
  .set('show', showTagDirective)
  .set('transition', onRoots(transitionDirective));
addStructures(
  ignoreStructure,
  ifStructure,
  elseIfStructure,
  elseStructure,
  forStructure,
  teleportStructure,
  isStructure,
  slotStructure,
);
hostAttributes.add('x-slot').add('x-cloak');
hostFilters.push(isIgnored);
startSeams.preparers.push(prepareProps);
seams.setNoteValue(noteValue);
installKeptHosts();
installIslands();
installAdoption();

export * from './core.js';
export { inject, provide } from './component/context.js';
export { onError } from './component/lifecycle.js';
export { mount, unmount } from './component/mount.js';
export { enableHistory } from './islands/history.js';
export { lazy } from './islands/lazy.js';
export { configure } from './reactivity/errors.js';
export { defineStore } from './store/store.js';

/** The version of this copy of hostless. */
export const version: string = __VERSION__;

export type { InjectionKey } from './component/context.js';
export type { DefineOptions, PropOptions, Props } from './component/types.js';
export type { ErrorHandler, HostlessError, Settings } from './reactivity/errors.js';
export type { SetupStore, Store, StoreOptions } from './store/types.js';
export type { LazyOptions, Loader } from './islands/lazy-code.js';
