import { useBasket, useServer } from './stores.js';

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });
Hostless.filter('money', (cents) => euros.format(cents / 100));

define('basket-count', (datas, render) => {
  datas.basket = useBasket();
  render(`<span id="basket-count" class="badge" x-text="basket.count"></span>`);
});

define('outage-switch', (datas, render) => {
  datas.server = useServer();
  render(`
    <label class="row">
      <input id="outage" type="checkbox" x-model="server.isDown" />
      Make requests fail, to see the error states
    </label>`);
});

define('tea-cup', (datas, render) => {
  render(`
    <svg class="cup" viewBox="0 0 160 100" aria-hidden="true" x-style="{ color: tea.colour }">
      <path class="steam" d="M66 32c-6-8 6-10 0-18M80 32c-6-8 6-10 0-18M94 32c-6-8 6-10 0-18" />
      <path class="handle" d="M108 48h5a10 10 0 0 1 0 20h-11" />
      <path d="M50 40h60v14a28 28 0 0 1-28 28h-4a28 28 0 0 1-28-28z" />
      <rect x="44" y="84" width="72" height="4" rx="2" />
    </svg>`);
});

define('add-button', (datas, render) => {
  datas.basket = useBasket();
  render(`
    <button class="primary add" x-on:click="basket.add(tea)">
      Add <span class="visually-hidden" x-text="tea.name"></span> to basket
    </button>`);
});

define('request-status', (datas, render) => {
  render(`
    <div x-if="request.error" class="card notice" role="alert">
      <p class="error" x-text="request.error"></p>
      <button id="retry" x-on:click="request.retry()">Try again</button>
    </div>
    <p x-else-if="!request.value" id="loading" class="card notice muted" role="status">Loading…</p>`);
});
