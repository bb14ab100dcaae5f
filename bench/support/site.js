import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const contentTypes = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

// Isolation sharpens performance.now() from 100 to 5 microseconds.
const isolation = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** Serves files from memory on a free local port. */
export async function startSite() {
  const files = new Map();
  const server = createServer(({ url }, response) => {
    if (!files.has(url)) return response.writeHead(404).end();
    const type = `${contentTypes[extname(url)]}; charset=utf-8`;
    response.writeHead(200, { ...isolation, 'Content-Type': type }).end(files.get(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;

  return {
    /** Returns a new URL for the content. */
    publish(name, content) {
      const path = `/${files.size}/${name}`;
      files.set(path, content);
      return origin + path;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
