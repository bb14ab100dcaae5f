import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { folder, sendText } from './files.mjs';

const pathTo = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/**
 * The routes of the demo site. A demo adds its own as the default export of demo/NAME/routes.mjs:
 * `{ '/exact': handler, '/prefix/*': handler }`, each called with `(request, response, url)`.
 */
export async function demoRoutes() {
  const routes = {
    '/*': folder('/', pathTo('.')),
    '/dist/*': folder('/dist/', pathTo('../dist')),
    '/vendor/todomvc-app-css/*': folder(
      '/vendor/todomvc-app-css/',
      pathTo('../node_modules/todomvc-app-css'),
    ),
  };
  for (const name of readdirSync(pathTo('.'))) {
    const module = new URL(`${name}/routes.mjs`, import.meta.url);
    if (existsSync(module)) Object.assign(routes, (await import(module)).default);
  }
  return routes;
}

/** An exact route wins, then the longest prefix. */
function findHandler(routes, path) {
  const [longest] = Object.keys(routes)
    .filter((pattern) => pattern.endsWith('*') && path.startsWith(pattern.slice(0, -1)))
    .sort((first, second) => second.length - first.length);
  return routes[path] ?? routes[longest];
}

/** Serves `routes` on loopback. Port 0 takes a free one. */
export async function listen(routes, { port = 0, headers = {} } = {}) {
  const server = createServer(async (request, response) => {
    try {
      if (!request.url.startsWith('/')) return sendText(response, 400, 'Bad request');
      const url = new URL(`http://127.0.0.1:${request.socket.localPort}${request.url}`);
      for (const [name, value] of Object.entries({ 'cache-control': 'no-cache', ...headers })) {
        response.setHeader(name, value);
      }
      const handler = findHandler(routes, url.pathname);
      if (handler) await handler(request, response, url);
      else sendText(response, 404, 'Not found');
    } catch (error) {
      console.error(`${request.method} ${request.url} failed:`, error);
      if (response.headersSent) response.destroy();
      else sendText(response, 500, 'The server failed. Its console has the cause.');
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return server;
}
