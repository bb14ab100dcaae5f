import { page } from './page.js';

export function focusedElement(): HTMLElement | null {
  let element = page.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element === page.body ? null : (element as HTMLElement | null);
}

/** Call it before nodes move. If anything has the focus, the function returned gives that back. */
export function rememberFocus(): (() => void) | undefined {
  const focused = focusedElement();
  if (!focused) return;
  // Fields remember their own caret. Editable elements leave it to the document.
  const selection = focused.isContentEditable ? page.getSelection() : null;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection ?? {};
  return () => {
    if (!focused.isConnected) return;
    const hasMoved = selection?.focusNode !== focusNode || selection?.focusOffset !== focusOffset;
    if (!focusedElement()) focused.focus({ preventScroll: true });
    if (anchorNode?.isConnected && focusNode?.isConnected && hasMoved) {
      selection!.setBaseAndExtent(anchorNode, anchorOffset!, focusNode, focusOffset!);
    }
  };
}
