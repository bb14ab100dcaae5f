import { useRequest } from './request.js';
import { route, useTitle } from './router.js';
import { useBasket } from './stores.js';

const { computed, inject, provide } = Hostless;

define('tea-page', (datas, render) => {
  const request = useRequest(() => `teas/${encodeURIComponent(route.params.id)}`);
  const tea = computed(() => request.value);
  provide('tea', tea);
  useTitle(() => tea.value?.name ?? 'Tea');
  Object.assign(datas, { request, tea, basket: useBasket() });

  render(`
    <p><a href="/app/">← All teas</a></p>
    <h1 x-if="!tea" class="visually-hidden">Tea</h1>
    <x-request-status x-request="request" />
    <article x-if="tea" class="card columns">
      <x-tea-cup x-tea="tea" />
      <div class="stack">
        <div>
          <h1 x-text="tea.name"></h1>
          <p class="muted" x-text="tea.origin"></p>
        </div>
        <nav class="tabs" aria-label="About this tea">
          <a x-href="/app/teas/{tea.id}">Story</a>
          <a id="to-brewing" x-href="/app/teas/{tea.id}/brewing">Brewing</a>
        </nav>
        <div class="panel"><x-router-view /></div>
        <div class="row spread">
          <p><strong x-text="tea.price|money"></strong> <span class="muted">for 100 g</span></p>
          <x-add-button x-tea="tea" />
        </div>
        <p id="in-basket" class="muted" role="status" x-text="{basket.quantityOf(tea)} in your basket"></p>
      </div>
    </article>`);
});

define('tea-story', (datas, render) => {
  datas.tea = inject('tea');
  render(`<p id="story" x-text="tea.description"></p>`);
});

define('tea-brewing', (datas, render) => {
  datas.tea = inject('tea');
  render(`
    <dl id="brewing" class="figures">
      <div><dt>Water</dt><dd x-text="{tea.degrees} °C"></dd></div>
      <div><dt>Time</dt><dd x-text="{tea.minutes} min"></dd></div>
      <div><dt>Leaf per cup</dt><dd x-text="{tea.grams} g"></dd></div>
    </dl>`);
});
