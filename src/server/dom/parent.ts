import type { ServerDocument } from './document.js';
import type { ServerElement } from './element.js';
import { ELEMENT, FRAGMENT, ServerNode } from './node.js';
import { matcherOf } from './selector.js';

/** A node that holds elements. */
export abstract class ServerParent extends ServerNode {
  get children(): ServerElement[] {
    return this.childNodes.filter((node) => node.nodeType === ELEMENT) as ServerElement[];
  }

  get firstElementChild(): ServerElement | null {
    return this.children[0] ?? null;
  }

  get lastElementChild(): ServerElement | null {
    return this.children.at(-1) ?? null;
  }

  querySelector(selector: string): ServerElement | null {
    return this.querySelectorAll(selector)[0] ?? null;
  }

  querySelectorAll(selector: string): ServerElement[] {
    const matches = matcherOf(selector);
    const found: ServerElement[] = [];
    const search = (parent: ServerParent): void => {
      for (const element of parent.children) {
        if (matches(element)) found.push(element);
        search(element);
      }
    };
    search(this);
    return found;
  }
}

export class ServerFragment extends ServerParent {
  constructor(ownerDocument: ServerDocument) {
    super(FRAGMENT, ownerDocument);
  }

  copy(ownerDocument: ServerDocument): ServerFragment {
    return new ServerFragment(ownerDocument);
  }
}
