// All that needs CodeMirror. routes.mjs serves this module as one bundle.
export { createEditor } from './editor.js';
export { guardLoops } from './guard-loops.js';
