import { EditorState, Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { basicSetup } from 'codemirror';
import { languages } from './languages.js';
import { theme } from './theme.js';

/** Puts an editor in `parent`. Without `onChange` it is read-only. */
export function createEditor(parent, { label, language, onChange, onRun }) {
  const run = () => {
    onRun();
    return true;
  };
  const editing = [
    basicSetup,
    Prec.highest(keymap.of([{ key: 'Mod-Enter', run }])),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) onChange(state.doc.toString());
    }),
  ];
  const view = new EditorView({
    parent,
    extensions: [
      onChange ? editing : [EditorState.readOnly.of(true), EditorView.lineWrapping],
      languages[language],
      theme,
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    ],
  });

  return {
    /** Replaces only the part that differs, so that the scroll position stays. */
    setText(text) {
      const old = view.state.doc.toString();
      if (text === old) return;
      const shorter = Math.min(old.length, text.length);
      let [head, tail] = [0, 0];
      while (head < shorter && old[head] === text[head]) head++;
      while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
      const insert = text.slice(head, text.length - tail);
      view.dispatch({ changes: { from: head, to: old.length - tail, insert } });
    },
    goToLine(number) {
      const { doc } = view.state;
      const { from } = doc.line(Math.min(number, doc.lines));
      view.dispatch({ selection: { anchor: from }, scrollIntoView: true });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}
