// The router fetches this file on the first visit to the basket.
import { useTitle } from './router.js';
import { useBasket } from './stores.js';

export default function (datas, render) {
  useTitle(() => 'Basket');
  datas.basket = useBasket();

  render(`
    <h1>Your basket</h1>
    <div x-if="basket.count" class="card">
      <table>
        <thead>
          <tr><th>Tea</th><th>Packets</th><th class="number">Price</th></tr>
        </thead>
        <tbody>
          <tr x-for="line in basket.lines" x-key="line.tea.id">
            <td><a x-href="/app/teas/{line.tea.id}" x-text="line.tea.name"></a></td>
            <td class="stepper">
              <button class="fewer" x-aria-label="One less of {line.tea.name}" x-on:click="basket.add(line.tea, -1)">−</button>
              <output x-text="line.quantity"></output>
              <button class="more" x-aria-label="One more of {line.tea.name}" x-on:click="basket.add(line.tea)">+</button>
            </td>
            <td class="number" x-text="line.quantity * line.tea.price|money"></td>
          </tr>
        </tbody>
        <tfoot>
          <tr><th colspan="2">Total</th><td id="total" class="number" x-text="basket.total|money"></td></tr>
        </tfoot>
      </table>
    </div>
    <p x-else id="empty" class="card notice">Your basket is empty. <a href="/app/">Choose a tea</a></p>`);
}
