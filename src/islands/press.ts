import type { Gate } from '../component/start.js';
import { markRaw } from '../reactivity/observed.js';
import { signal } from '../reactivity/signal.js';
import { nodesOf } from '../template/block.js';
import { when } from './readiness.js';
import { capture } from './triggers.js';

/** What a button or a finger is down on, and all around that. */
const pressed = signal<EventTarget[]>();

/** Firefox does not pass a click on from a label that has moved during it. */
function isInLabel(path?: EventTarget[]): boolean | undefined {
  return path?.some((target) => target instanceof HTMLLabelElement);
}

export function followPresses(view: Window): void {
  capture([view], 'pointerdown pointerup pointercancel pointerover click keydown', (event) => {
    const path = pressed.value;
    const release = (): unknown => pressed.value === path && (pressed.value = undefined);
    if (!event.isTrusted) return;
    if (event.type === 'pointerdown') pressed.value = markRaw(event.composedPath());
    else if (event.type === 'keydown' || (event.type === 'click' && !isInLabel(path))) release();
    // A click may yet follow. A menu can swallow the release, which the next `pointerover` shows.
    else if (path && !(event as PointerEvent).buttons) setTimeout(release);
  });
}

/** Holds a start back during a press: browsers drop the click on a node that has moved since. */
export const pressGate: Gate = {
  isClosed: (component) =>
    pressed.value && nodesOf(component).some((node) => pressed.value!.includes(node)),
  wait(component, proceed) {
    const path = pressed.value;
    when(component, () => pressed.value !== path, proceed);
  },
};
