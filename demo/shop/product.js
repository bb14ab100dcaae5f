import { money, teas } from './catalogue.js';
import { useBasket } from './store.js';

export default function product(datas, render) {
  datas.tea = teas[datas.sku];
  datas.amount = 1;
  datas.basket = useBasket();
  this.filter('money', money);
  render(`
    <article class="card product" x-id="sku" x-class="sku">
      <svg viewBox="0 0 240 140" aria-hidden="true">
        <ellipse class="shadow" cx="120" cy="124" rx="48" ry="5" />
        <rect class="tin" x="84" y="32" width="72" height="92" rx="7" />
        <rect class="lid" x="81" y="20" width="78" height="17" rx="4" />
        <rect class="label" x="84" y="56" width="72" height="48" />
        <path class="tin" d="M107 92c-2-17 9-25 26-24 1 17-9 26-26 24z" />
        <path class="vein" d="M107 92l17-15" />
      </svg>
      <div class="stack">
        <div>
          <h3 x-text="tea.name"></h3>
          <p class="muted" x-text="{tea.kind} · 100 g · {tea.cents|money}"></p>
        </div>
        <p x-text="tea.notes"></p>
        <form method="post" action="/shop/basket" x-on:submit.prevent="basket.add(sku, amount)">
          <input type="number" name="amount" min="1" max="9" required x-model="amount"
            x-aria-label="Tins of {tea.name}">
          <button class="primary" name="sku" x-value="sku" x-aria-label="Add {tea.name}">Add</button>
        </form>
        <x-trigger name="interaction" />
      </div>
    </article>`);
}
