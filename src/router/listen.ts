import { Cleanup } from '../reactivity/effect.js';
import type { Owner } from '../reactivity/owner.js';

/** Listens on the window for as long as `owner` lasts. */
export function listen<Type extends keyof WindowEventMap>(
  owner: Owner,
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): void {
  addEventListener(type, listener);
  new Cleanup(owner, () => removeEventListener(type, listener));
}
