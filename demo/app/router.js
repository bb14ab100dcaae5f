export const { route, pending } = Hostless.createRouter({
  base: '/app',
  routes: [
    { path: '/', component: 'tea-list' },
    { path: '/teas', redirect: '/' },
    {
      path: '/teas/:id',
      component: 'tea-page',
      children: [
        { path: '', component: 'tea-story' },
        { path: 'brewing', component: 'tea-brewing' },
      ],
    },
    { path: '/basket', load: () => import('./basket-page.js') },
    { path: '*', component: 'not-found' },
  ],
});

/** Keeps the document's title up to date for as long as the calling component lasts. */
export function useTitle(read) {
  Hostless.effect(() => {
    document.title = `${read()} - Tea shop`;
  });
}
