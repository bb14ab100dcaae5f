import { useRequest } from './request.js';
import { route, useTitle } from './router.js';

define('tea-list', (datas, render) => {
  useTitle(() => 'Teas');
  datas.route = route;
  datas.request = useRequest(() => 'teas');
  datas.kinds = ['green', 'black', 'herbal'];
  datas.teas = Hostless.computed(() => {
    const { kind } = route.query;
    return (datas.request.value ?? []).filter((tea) => !kind || tea.kind === kind);
  });

  render(`
    <div>
      <h1>A small tea shop</h1>
      <p class="lead">
        Six teas, a router and a store. Every page has its own address, so try Back, Forward and a
        reload.
      </p>
    </div>
    <nav class="tabs" aria-label="Kinds of tea">
      <a href="/app/" x-aria-current="!route.query.kind">All</a>
      <a x-for="kind in kinds" x-href="/app/?kind={kind}" x-text="kind"></a>
    </nav>
    <x-request-status x-request="request" />
    <div x-if="request.value" class="columns">
      <article x-for="tea in teas" x-key="tea.id" class="card stack tea">
        <x-tea-cup x-tea="tea" />
        <div>
          <h2><a x-href="/app/teas/{tea.id}" x-text="tea.name"></a></h2>
          <p class="muted" x-text="tea.summary"></p>
        </div>
        <div class="row spread">
          <strong x-text="tea.price|money"></strong>
          <x-add-button x-tea="tea" />
        </div>
      </article>
      <p x-if="!teas.length" class="muted">We have no tea of that kind.</p>
    </div>`);
});
