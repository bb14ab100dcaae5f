import { expect } from '@open-wc/testing';
import { createRouter } from 'hostless/router';
import { basicRoutes, here, start } from './support.js';

describe('matching', () => {
  const routes = [
    { path: '*', component: 'missing' },
    { path: '/users/:id', component: 'user' },
    { path: '/users/me', component: 'about' },
    { path: '/files/*rest', component: 'about' },
    { path: '/files', component: 'home' },
    { path: '/docs/:language?/intro', component: 'about' },
    { path: '/café/日本', component: 'login' },
    { path: '/', component: 'home' },
  ];
  const cases = [
    ['/', 'home', '/', {}],
    ['/users/7', 'user', '/users/7', { id: '7' }],
    ['/users/7/', 'user', '/users/7', { id: '7' }],
    ['/users/me', 'about', '/users/me', {}],
    ['/users', 'missing', '/users', { '*': 'users' }],
    ['/users/a%2Fb%20c', 'user', '/users/a%2Fb c', { id: 'a/b c' }],
    ['/users/100%', 'user', '/users/100%', { id: '100%' }],
    ['/users/%E0%A4%A', 'user', '/users/%E0%A4%A', { id: '%E0%A4%A' }],
    ['/users/%2541', 'user', '/users/%2541', { id: '%41' }],
    ['/users/zoë', 'user', '/users/zoë', { id: 'zoë' }],
    ['/caf%C3%A9/日本', 'login', '/café/日本', {}],
    ['/files', 'home', '/files', {}],
    ['/files/a/b.txt', 'about', '/files/a/b.txt', { rest: 'a/b.txt' }],
    ['/docs/intro', 'about', '/docs/intro', {}],
    ['/docs/fr/intro', 'about', '/docs/fr/intro', { language: 'fr' }],
    ['//users//7', 'user', '/users/7', { id: '7' }],
  ];
  for (const [url, shown, path, params] of cases) {
    it(url, async () => {
      const { route, text, navigate } = await start(url, routes);
      expect([text(), route.path, { ...route.params }]).to.deep.equal([shown, path, params]);
      await navigate(route.path, { replace: true });
      expect({ ...route.params }).to.deep.equal(params);
    });
  }

  it('decodes the query and the fragment', async () => {
    const { route } = await start('/?q=a+b%26&tag=1&tag=2&flag&bad=%&__proto__=x#é', routes);
    expect(JSON.stringify(route.query)).to.equal(
      '{"q":"a b&","tag":["1","2"],"flag":"","bad":"%","__proto__":"x"}',
    );
    expect(route.hash).to.equal('#é');
  });

  it('nests views, through routes that only group others', async () => {
    const children = [
      { path: '', component: 'home' },
      { path: 'admin', children: [{ path: ':id', component: 'user' }] },
      { path: '/elsewhere', component: 'about' },
    ];
    const { text, navigate, route, page } = await start('/teams/a', [
      { path: '/teams/:team', component: 'frame', children },
    ]);
    const frame = page.querySelector('section');
    expect(text()).to.equal('frame:home');
    await navigate('/teams/b/admin/3');
    expect([text(), { ...route.params }]).to.deep.equal(['frame:user', { team: 'b', id: '3' }]);
    await navigate('/elsewhere');
    expect(text()).to.equal('frame:about');
    expect(page.querySelector('section') === frame).to.equal(true);
    expect(page.querySelector('x-router-view') === null).to.equal(true);
  });

  it('works below a base', async () => {
    const options = { base: '/bücher/', routes: basicRoutes };
    const { text, navigate, route } = await start('/bücher', options);
    expect([text(), route.path]).to.deep.equal(['home', '/']);
    await navigate('/about?a=1');
    expect([text(), here()]).to.deep.equal(['about', '/b%C3%BCcher/about?a=1']);
  });

  it('shows nothing outside the base', async () => {
    const { text } = await start('/shopping', { base: '/shop', routes });
    expect([text(), here()]).to.deep.equal(['', '/shopping']);
  });

  it('says what is wrong with the routes', () => {
    const create = (route) => () => createRouter({ routes: [route] });
    expect(() => createRouter()).to.throw('routes');
    expect(create({ component: 'home' })).to.throw('path must be a string');
    expect(create({ path: '/a' })).to.throw('route "/a": give it a component');
    expect(create({ path: '/a', component: () => import('./a.js') })).to.throw('goes in load');
    expect(create({ path: '/*/a', component: 'home' })).to.throw('* must come last');
  });
});
