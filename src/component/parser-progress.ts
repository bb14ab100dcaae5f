import { page } from '../template/page.js';

/** For a host that the parser has just opened: what other scripts had already put after it. */
const earlierFollowers = new WeakMap<Node, Node | null>();

/** The first node after the end of `host`, within the body. */
function followerOf(host: Node): Node | null {
  let node: Node | null = host;
  while (node && node !== page.body && !node.nextSibling) node = node.parentNode;
  return node === page.body ? null : (node?.nextSibling ?? null);
}

export function noteConnection(host: Element): void {
  if (page.readyState === 'loading' && !host.firstChild && !host.nextSibling) {
    earlierFollowers.set(host, followerOf(host));
  }
}

/** Whether the parser has passed the host's end tag. Only what comes after it can show that. */
export function isParsed(host: Element): boolean {
  if (page.readyState !== 'loading' || host.getRootNode() !== page) return true;
  const script = page.currentScript as HTMLScriptElement | null;
  // The parser stands at a blocking script for as long as that runs.
  if (script?.isConnected && !script.async) return !host.contains(script);
  const follower = followerOf(host);
  return !!follower && follower !== earlierFollowers.get(host);
}
