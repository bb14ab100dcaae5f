import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

// Every colour is a variable of the page, so one theme serves light and dark.
const frame = EditorView.theme({
  '&': { height: '100%', fontSize: '0.8125rem' },
  '&.cm-focused': { outline: '2px solid var(--accent)', outlineOffset: '-2px' },
  '.cm-scroller': { fontFamily: 'var(--monospace)', lineHeight: '1.6' },
  '.cm-content': { padding: '0.6rem 0', caretColor: 'var(--text)' },
  '.cm-content[aria-readonly] .cm-line': { paddingInline: '1rem' },
  '.cm-cursor': { borderColor: 'var(--text)' },
  '.cm-gutters': { border: 'none', background: 'var(--surface)', color: 'var(--muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.2rem' },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'none' },
  '&.cm-focused .cm-activeLineGutter': { color: 'var(--text)' },
  '.cm-selectionBackground, .cm-selectionMatch': { background: 'var(--selection) !important' },
  '.cm-tooltip, .cm-panels, .cm-foldPlaceholder, .cm-button, .cm-textfield': {
    border: '1px solid var(--border)',
    background: 'var(--surface)',
    color: 'var(--text)',
  },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    background: 'var(--accent)',
    color: 'var(--on-accent)',
  },
});

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool, tags.null], color: 'var(--code-keyword)' },
  { tag: [tags.string, tags.regexp, tags.number], color: 'var(--code-string)' },
  { tag: [tags.tagName, tags.function(tags.variableName)], color: 'var(--accent)' },
  { tag: tags.attributeName, color: 'var(--code-attribute)' },
  { tag: [tags.comment, tags.angleBracket], color: 'var(--muted)' },
]);

export const theme = [frame, syntaxHighlighting(colours)];
