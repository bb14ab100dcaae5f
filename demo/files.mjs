import { readFile, stat } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';

const contentTypes = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
};

/** The content type for a path. One with no extension is a page. */
export function contentTypeOf(path) {
  return contentTypes[extname(path) || '.html'] ?? 'application/octet-stream';
}

export function sendText(response, status, text) {
  response.writeHead(status, { 'content-type': contentTypes['.txt'] }).end(text);
}

/** The file in `directory` that a percent-encoded path names, or undefined if it leads outside. */
function resolveInside(directory, encodedPath) {
  const base = join(directory, sep);
  try {
    const file = join(base, decodeURIComponent(encodedPath));
    return file.startsWith(base) ? file : undefined;
  } catch {
    return undefined;
  }
}

/** A route handler that serves the files of `directory` at the addresses under `prefix`. */
export function folder(prefix, directory) {
  return async (request, response, url) => {
    const path =
      url.pathname.slice(prefix.length) + (url.pathname.endsWith('/') ? 'index.html' : '');
    const file = resolveInside(directory, path);
    const found = file && (await stat(file).catch(() => undefined));
    if (!found) return sendText(response, 404, 'Not found');

    if (found.isDirectory()) {
      const location = `./${url.pathname.split('/').at(-1)}/${url.search}`;
      return response.writeHead(302, { location }).end();
    }
    const body = await readFile(file);
    response.writeHead(200, { 'content-type': contentTypeOf(file) }).end(body);
  };
}
