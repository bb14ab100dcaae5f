import { money } from './catalogue.js';
import { useBasket } from './store.js';

export default function basket(datas, render) {
  datas.basket = useBasket();
  datas.basket.counts ??= datas.saved;
  this.filter('money', money);
  render(`
    <aside id="basket" class="card stack" aria-labelledby="basket-title">
      <div class="row spread">
        <h2 id="basket-title">Your basket</h2>
        <x-trigger name="idle" />
      </div>
      <p x-if="!basket.lines.length" class="muted">Nothing here yet.</p>
      <ul x-else class="lines">
        <li x-for="line in basket.lines" x-key="line.sku">
          <span x-text="{line.count} × {line.name}"></span>
          <span class="number" x-text="line.cents|money"></span>
          <form method="post" action="/shop/basket" x-on:submit.prevent="basket.add(line.sku, -1)">
            <input type="hidden" name="amount" value="-1">
            <button name="sku" x-value="line.sku" x-aria-label="Remove one {line.name}">&minus;</button>
          </form>
        </li>
      </ul>
      <p class="row spread total" aria-live="polite">
        <span>Total</span>
        <strong id="total" class="number" x-text="basket.total|money"></strong>
      </p>
    </aside>`);
}
