import { isElement, matchesSelector } from '../template/page.js';
import { DEFAULT_ATTRIBUTE, PART_ATTRIBUTE } from './format.js';
import { dormantNodes } from './server-output.js';

type Control = HTMLInputElement & HTMLOptionElement & Pick<HTMLSelectElement, 'options'>;

/** The matching elements among some nodes and inside them. */
export function elementsIn(nodes: Node[], selector: string): Element[] {
  return nodes
    .filter(isElement)
    .flatMap((root) => [
      ...(matchesSelector(root, selector) ? [root] : []),
      ...root.querySelectorAll(selector),
    ]);
}

/** The property that holds what a control shows. */
function stateOf({ localName, type }: Control): 'selected' | 'checked' | 'value' {
  if (localName === 'option') return 'selected';
  return type === 'checkbox' || type === 'radio' ? 'checked' : 'value';
}

/** Notes what a control shows. The function returned makes it show that again. */
function remember(control: Control): () => void {
  const property = stateOf(control);
  const shown = control[property];
  return () => {
    // Writing the same text would move the caret.
    if (control[property] !== shown) Object.assign(control, { [property]: shown });
  };
}

function wasEdited(control: Control): boolean {
  const { options } = control;
  if (options) {
    const hasDefault = [...options].some((option) => option.defaultSelected);
    if (!hasDefault) return options.selectedIndex > (control.multiple ? -1 : 0);
    return [...options].some((option) => option.selected !== option.defaultSelected);
  }
  if (stateOf(control) === 'checked') return control.checked !== control.defaultChecked;
  // These show a value of their own when they are given none.
  if (!control.defaultValue && /^(range|color|file)$/.test(control.type)) return false;
  return control.value !== control.defaultValue;
}

/** If a visitor has changed any of the controls, gives a function that brings those changes back. */
export function keepEdits(controls: Element[]): (() => void) | undefined {
  const edited = (controls as Control[]).filter(wasEdited);
  const restorers = edited
    .flatMap((control) => (control.options ? ([...control.options] as Control[]) : [control]))
    .map(remember);
  if (edited.length) return () => restorers.forEach((restore) => restore());
}

/** Gives a control its template's default back, which is what resetting its form returns to. */
function restoreDefault(control: Control): void {
  const note = control.getAttribute(DEFAULT_ATTRIBUTE)!;
  const property = stateOf(control);
  control.removeAttribute(DEFAULT_ATTRIBUTE);
  if (control.localName === 'textarea') control.defaultValue = note.slice(1);
  else if (note) control.setAttribute(property, note.slice(1));
  else control.removeAttribute(property);
}

function isDormant(node: Node | null): boolean {
  return !!node && (dormantNodes.has(node) || isDormant(node.parentNode));
}

/** Takes away what only the server needed, except in components that have yet to hydrate. */
export function removeMarks(nodes: Node[]): void {
  const marked = elementsIn(nodes, `[${DEFAULT_ATTRIBUTE}],[${PART_ATTRIBUTE}]`).filter(
    (element) => !isDormant(element),
  );
  const controls = marked.filter((element) => element.hasAttribute(DEFAULT_ATTRIBUTE)) as Control[];
  // All first, since options and radios change each other.
  const restorers = controls.map(remember);
  controls.forEach(restoreDefault);
  for (const restore of restorers) restore();
  for (const element of marked) element.removeAttribute(PART_ATTRIBUTE);
}
