import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { contentTypeOf, folder } from '../../demo/files.mjs';
import { demoRoutes, listen } from '../../demo/server.mjs';
import { engine } from './engines.js';
import { injectRecorder, recorderRoutes } from './webkit-console.js';

/** What a browser asks for that is no doing of the page. These stay out of the request log. */
const incidentalRoutes = { '/favicon.ico': { status: 204 }, ...recorderRoutes };

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const strictPolicy = {
  'content-security-policy':
    "script-src 'self'; style-src 'self'; require-trusted-types-for 'script'; trusted-types hostless",
};

/** A route that answers with a file of the project, such as 'dist/hostless.core.min.js'. */
export function file(path) {
  return { body: () => readFile(join(root, path)) };
}

function toHandler(route) {
  if (typeof route === 'function') return route;
  const isBody = typeof route === 'string' || Buffer.isBuffer(route);
  const { status = 200, headers, body = '' } = isBody ? { body: route } : route;

  return async (request, response, url) => {
    const content = typeof body === 'function' ? await body(request, url) : body;
    response.writeHead(status, { 'content-type': contentTypeOf(url.pathname), ...headers });
    response.write(content);
    response.end();
  };
}

/**
 * Serves `routes`, /dist/ and /node_modules/ on a free port until the test ends.
 *
 * A key is '/exact' or '/prefix/*'. A value is a string or Buffer, a `(request, response, url)`
 * handler, or `{ status, headers, body }`. `body` may be a function of `(request, url)`.
 * `headers` in the options go on every response.
 */
export async function serve(test, routes = {}, { headers } = {}) {
  const all = {
    ...incidentalRoutes,
    '/dist/*': folder('/dist/', join(root, 'dist')),
    '/node_modules/*': folder('/node_modules/', join(root, 'node_modules')),
    ...routes,
  };
  const handlers = Object.entries(all).map(([pattern, route]) => [pattern, toHandler(route)]);
  const server = await listen(Object.fromEntries(handlers), { headers });

  const requests = [];
  server.prependListener('request', ({ url }) => url in incidentalRoutes || requests.push(url));
  if (engine === 'webkit') server.prependListener('request', injectRecorder);
  test.after(() => {
    const closed = once(server.close(), 'close');
    server.closeAllConnections();
    return closed;
  });

  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, requests, url: (path = '/') => origin + path };
}

/** Serves the site of `npm start`, with `routes` laid over it. */
export async function serveDemo(test, routes = {}, options = {}) {
  return serve(test, { ...(await demoRoutes()), ...routes }, options);
}
