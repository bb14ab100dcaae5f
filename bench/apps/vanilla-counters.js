import { counter, host } from './counter-markup.js';

/** The least that the browser must do for the same result: it knows the markup, and parses nothing. */
class Counter extends HTMLElement {
  connectedCallback() {
    const button = this.firstElementChild.firstElementChild;
    const output = button.nextElementSibling;
    let count = Number(this.getAttribute('start'));
    const show = () => {
      output.firstChild.data = count;
      output.classList.toggle('odd', count % 2 === 1);
    };
    button.removeAttribute('x-on:click');
    output.removeAttribute('x-text');
    output.removeAttribute('x-class');
    button.addEventListener('click', () => {
      count++;
      show();
    });
    show();
    while (this.firstChild) this.parentNode.moveBefore(this.firstChild, this);
    this.remove();
  }
}

export const islands = {
  markup: (name, index) => host(name, index, counter),
  start: (name) => customElements.define(`x-${name}`, Counter),
};
