import { define, onMount } from '/dist/hostless.esm.js';

// The browser's own dialog holds the focus, and gives it back when it closes.
const template = `
  <dialog class="card" aria-labelledby="modal-heading" ref="dialog"
    x-on:cancel.prevent="dismiss" x-on:close="dismiss">
    <h2 id="modal-heading" x-text="heading"></h2>
    <slot></slot>
  </dialog>`;

define(
  'modal',
  function (datas, render) {
    datas.dismiss = () => this.emit('dismiss');
    onMount(() => {
      const dialog = this.ref('dialog');
      dialog.showModal();
      // It stays in the page, closed, while it fades.
      return () => dialog.close();
    });
    render(template);
  },
  { props: { heading: { type: String, required: true } } },
);
