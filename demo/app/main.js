import './parts.js';
import { pending, route, useTitle } from './router.js';
import './tea-list.js';
import './tea-page.js';

define('shop', (datas, render) => {
  Object.assign(datas, { pending, failed: false });
  Hostless.onError((error) => {
    datas.failed = true;
    console.error(error);
  });
  Hostless.watch(pending, (isPending) => isPending && (datas.failed = false));
  Hostless.watch(route, () => (datas.failed = false));

  render(`
    <progress x-if="pending" class="progress" aria-label="Loading the page"></progress>
    <p x-if="failed" id="failure" class="card error" role="alert">
      That page could not be loaded. Check your connection and try again.
    </p>
    <x-router-view />`);
});

define('not-found', (datas, render) => {
  useTitle(() => 'Not found');
  datas.route = route;
  render(`
    <h1>Nothing is brewing here</h1>
    <p>The shop has no page at <code x-text="route.path"></code>. <a href="/app/">See the teas</a></p>`);
});
