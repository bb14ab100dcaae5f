import { page } from './page.js';

export function focusedElement(): HTMLElement | null {
  let element = page.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element === page.body ? null : (element as HTMLElement | null);
}

/** Runs `moveNodes`, and gives back the focus and caret if moving took them away. */
export function keepingFocus(moveNodes: () => void): void {
  const focused = focusedElement();
  // Fields remember their own caret. Editable elements leave it to the document.
  const selection = focused?.isContentEditable ? page.getSelection() : null;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection ?? {};
  moveNodes();
  if (!focused?.isConnected) return;
  const hasMoved = selection?.focusNode !== focusNode || selection?.focusOffset !== focusOffset;
  if (!focusedElement()) focused.focus({ preventScroll: true });
  if (anchorNode?.isConnected && focusNode?.isConnected && hasMoved) {
    selection?.setBaseAndExtent(anchorNode, anchorOffset!, focusNode, focusOffset!);
  }
}
