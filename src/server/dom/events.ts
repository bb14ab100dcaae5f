export type Listener = ((event: Event) => void) | EventListenerObject;

/** A list, newest first. Most nodes have none, and nearly all listeners are never called. */
export interface Subscription {
  type: string;
  listener: Listener;
  earlier: Subscription | undefined;
}

/** Enough for a setup's `emit` to reach the handlers around it. `path` starts at the target. */
export function dispatch(event: Event, path: { subscription?: Subscription }[]): boolean {
  const show = (name: string, value: unknown): unknown =>
    Object.defineProperty(event, name, { value, configurable: true });
  show('target', path[0]);
  show('composedPath', () => path);
  for (const node of path) {
    const listeners: Listener[] = [];
    for (let entry = node.subscription; entry; entry = entry.earlier) {
      if (entry.type === event.type) listeners.unshift(entry.listener);
    }
    show('currentTarget', node);
    for (const listener of listeners) {
      if ('handleEvent' in listener) listener.handleEvent(event);
      else listener.call(node, event);
    }
    if (event.cancelBubble) break;
  }
  return !event.defaultPrevented;
}
