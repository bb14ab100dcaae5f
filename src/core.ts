import { retrySoon } from './component/page-hosts.js';
import { startSeams } from './component/start.js';
import { tagDirectives } from './component/tag-directives.js';
import { onTagDirective } from './component/tag-listeners.js';
import { componentTag } from './component/tag.js';
import { appendDirective } from './directives/append.js';
import { attributeDirective } from './directives/attribute.js';
import { classDirective } from './directives/class.js';
import { forTag } from './directives/for-tag.js';
import { htmlDirective } from './directives/html.js';
import { ifTag } from './directives/if-tag.js';
import { onDirective } from './directives/on.js';
import { refDirective } from './directives/ref.js';
import { showDirective } from './directives/show.js';
import { styleDirective } from './directives/style.js';
import { textDirective } from './directives/text.js';
import { addStructures, directives } from './template/compile.js';

directives
  .set('', attributeDirective)
  .set('text', textDirective)
  .set('html', htmlDirective)
  .set('show', showDirective)
  .set('class', classDirective)
  .set('style', styleDirective)
  .set('append', appendDirective)
  .set('prepend', appendDirective)
  .set('ref', refDirective)
  .set('on', onDirective);
tagDirectives.set('on', onTagDirective);
addStructures(ifTag, forTag, componentTag);
startSeams.settledListeners.push(retrySoon);

export { directive } from './component/custom-directive.js';
export { define } from './component/define.js';
export { onMount, onUnmount } from './component/lifecycle.js';
export { filter } from './expression/filters.js';
export { effect, watch } from './reactivity/effect.js';
export { markRaw, toRaw } from './reactivity/observed.js';
export { reactive } from './reactivity/reactive.js';
export { batch, nextTick } from './reactivity/scheduler.js';
export { computed, fromObservable, signal } from './reactivity/signal.js';

export type { Datas, Host, HostClass, Render, Setup, Style } from './component/types.js';
export type { CustomDirective, DirectiveContext } from './directives/custom.js';
export type { Filter } from './expression/scope.js';
export type { WatchOptions } from './reactivity/effect.js';
export type { ReadonlySignal, Signal, Subscribable } from './reactivity/signal.js';
