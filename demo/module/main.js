// With a bundler, import from 'hostless' instead.
import { computed, define } from '../dist/hostless.esm.js';

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

// The root is a table row, which no wrapper element could stand around.
define('order-line', function (datas, render, style) {
  style(
    ($) => `
      ${$} th { font-weight: 400 }
      ${$} .row { flex-wrap: nowrap; gap: 0.25rem }
      ${$} button { width: 2rem; padding-inline: 0 }
      ${$} output { min-width: 2ch; text-align: center }`,
  );
  this.filter('money', euros.format);
  render(`
    <tr>
      <th scope="row" x-text="dish.name"></th>
      <td>
        <div class="row">
          <button x-aria-label="Fewer: {dish.name}" x-disabled="!dish.quantity"
            x-on:click="dish.quantity--">&minus;</button>
          <output x-text="dish.quantity"></output>
          <button x-aria-label="More: {dish.name}" x-on:click="dish.quantity++">+</button>
        </div>
      </td>
      <td class="number" x-text="(dish.price * dish.quantity)|money"></td>
    </tr>`);
});

define('bill', function (datas, render, style) {
  style(
    ($) => `
      ${$} fieldset { margin: 0; padding: 0; border: 0 }
      ${$} legend { margin-bottom: 0.25rem; padding: 0 }
      ${$} .share { color: var(--accent); font-size: 2.5rem; line-height: 1.1 }`,
  );
  this.filter('money', euros.format);

  datas.tips = [0, 10, 15, 20];
  datas.tip = 10;
  datas.people = 2;
  datas.subtotal = computed(() =>
    datas.dishes.reduce((sum, dish) => sum + dish.price * dish.quantity, 0),
  );
  datas.share = computed(() => (datas.subtotal * (1 + datas.tip / 100)) / datas.people);

  render(`
    <div class="columns">
      <section class="card stack">
        <h2>The order</h2>
        <table>
          <thead>
            <tr><th>Dish</th><th>Quantity</th><th class="number">Price</th></tr>
          </thead>
          <tbody>
            <x-for var="dishes" key="dish"><x-order-line x-dish="dish" /></x-for>
          </tbody>
          <tfoot>
            <tr><th colspan="2">Subtotal</th><td class="number" x-text="subtotal|money"></td></tr>
          </tfoot>
        </table>
      </section>
      <section class="card stack">
        <h2>The split</h2>
        <fieldset class="row">
          <legend>Tip</legend>
          <x-for var="tips" key="percent">
            <button x-aria-pressed="percent === tip" x-on:click="tip = percent"
              x-text="{percent}%"></button>
          </x-for>
        </fieldset>
        <label class="field">
          <span x-text="People: {people}"></span>
          <input type="range" min="1" max="8" x-value="people"
            x-on:input="people = $el.valueAsNumber">
        </label>
        <p role="status"><strong class="share" x-text="share|money"></strong> each</p>
      </section>
    </div>`);
});
