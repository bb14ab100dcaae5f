import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { folder } from '../files.mjs';

/** Long enough to see the loading states. */
const LATENCY = 250;

const teas = JSON.parse(await readFile(new URL('teas.json', import.meta.url), 'utf8'));
const files = folder('/app/', fileURLToPath(new URL('.', import.meta.url)));

function answer(url) {
  if (url.searchParams.has('fail')) return [503, { message: 'The stock room is not answering.' }];
  if (url.pathname === '/app/api/teas') return [200, teas];
  const tea = teas.find(({ id }) => url.pathname === `/app/api/teas/${id}`);
  return tea ? [200, tea] : [404, { message: 'We do not stock that tea.' }];
}

export default {
  '/app/api/*': async (request, response, url) => {
    await sleep(LATENCY);
    const [status, body] = answer(url);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  },
  // Every address that is not a file gets the same page, and the router does the rest.
  '/app/*': (request, response, url) =>
    files(request, response, /\.(js|css)$/.test(url.pathname) ? url : new URL('/app/', url)),
};
