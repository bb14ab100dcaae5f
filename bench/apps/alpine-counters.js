import Alpine from 'alpinejs';

/** Alpine starts once in a page, so each sample needs a new one. */
export const islands = {
  markup: (name, index) => `
    <div class="counter" x-data="${name}" data-start="${index}">
      <button x-on:click="count++">Add one</button>
      <output x-text="count" x-bind:class="count % 2 ? 'odd' : ''">?</output>
    </div>`,
  start(name) {
    // Alpine compiles each distinct expression, so the number comes from an attribute instead.
    Alpine.data(name, function () {
      return { count: Number(this.$el.dataset.start) };
    });
    Alpine.start();
  },
};
