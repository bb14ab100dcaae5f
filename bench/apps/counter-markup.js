export const counter = `
  <div class="counter">
    <button x-on:click="count++">Add one</button>
    <output x-text="count" x-class="count % 2 ? 'odd' : ''">?</output>
  </div>`;

export const host = (name, index, body = '') => `<x-${name} start="${index}">${body}</x-${name}>`;
