import { expect, fixture } from '@open-wc/testing';
import { configure, define } from 'hostless';
import { createRouter } from 'hostless/router';

export const errors = [];

for (const name of ['home', 'about', 'user', 'missing', 'login']) {
  define(name, (datas, render) => render(`<h1>${name}</h1>`));
}
define('frame', (datas, render) => render('<section>frame:<x-router-view /></section>'));

export const basicRoutes = [
  { path: '/', component: 'home' },
  { path: '/about', component: 'about' },
  { path: '/login', component: 'login' },
  { path: '/users/:id', component: 'user' },
];

/** Starts a router at `url`, on a page with a view and then `html`. */
export async function start(url, options, html = '') {
  history.replaceState(null, '', location.origin + url);
  const router = createRouter(Array.isArray(options) ? { routes: options } : options);
  const page = await fixture(`<div><main><x-router-view></x-router-view></main>${html}</div>`);
  return { ...router, page, text: () => page.querySelector('main').textContent };
}

export function here() {
  return location.pathname + location.search + location.hash;
}

export function traverse(steps) {
  return new Promise((resolve) => {
    addEventListener('popstate', () => setTimeout(resolve), { once: true });
    history.go(steps);
  });
}

export function deferred() {
  const controls = {};
  controls.promise = new Promise((resolve, reject) => Object.assign(controls, { resolve, reject }));
  return controls;
}

const runnerUrl = location.href;

beforeEach(() => configure({ onError: ({ message }) => errors.push(message) }));
afterEach(() => expect(errors.splice(0)).to.deep.equal([]));
after(() => history.replaceState(null, '', runnerUrl));
