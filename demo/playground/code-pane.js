import { define, onMount, watch } from '../dist/hostless.esm.js';
import { createEditor } from './editor/index.js';

/** A titled editor, for `x-model`. It emits `run` at Ctrl+Enter. */
define(
  'code-pane',
  function (datas, render) {
    onMount(() => {
      const editor = createEditor(this.ref('editor'), {
        label: datas.label,
        language: datas.language,
        onChange: datas.readonly ? undefined : (text) => this.emit('update:modelValue', text),
        onRun: () => this.emit('run'),
      });
      editor.setText(datas.modelValue);
      this.custom.editor = editor;
      return editor.destroy;
    });
    watch(
      () => datas.modelValue,
      (text) => this.custom.editor?.setText(text),
    );

    render(`
      <section class="pane">
        <header><h2 x-text="label"></h2><p x-text="hint"></p></header>
        <div class="pane-body" ref="editor"></div>
      </section>`);
  },
  {
    props: { label: String, hint: String, language: String, modelValue: String, readonly: Boolean },
  },
);
