import { define, mount } from 'hostless';
import { createRouter } from 'hostless/router';
import { html, view } from 'hostless/view';
import { useClicks } from './counter.js';

define('total', (datas, render) => {
  const clicks = useClicks();
  render(view(() => html`<p>Total ${clicks.total} at ${route.path}</p>`));
});
const { route } = createRouter({ routes: [{ path: '/', component: 'total' }] });

// Only the development build warns of the unknown name.
define('typo', (datas, render) => render('<i x-text="mispelt"></i>'));
mount('typo', document.body);
