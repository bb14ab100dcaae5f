import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { test } from 'node:test';
import { root, serveDemo } from '../support/server.js';

/** Sends the path as written. `fetch` would resolve its dot segments first. */
async function statusOf(server, path) {
  const [response] = await once(get(server.origin, { path }), 'response');
  return response.resume().statusCode;
}

function start(t, port) {
  const child = spawn(process.execPath, ['demo/start.mjs'], {
    cwd: root,
    env: { ...process.env, PORT: port },
  });
  t.after(() => child.kill());
  return child;
}

test('the demo server serves the demos, the built files and their assets', async (t) => {
  const server = await serveDemo(t);
  for (const [path, type] of [
    ['/', 'text/html'],
    ['/island', 'text/html'],
    ['/dist/hostless.min.js', 'text/javascript'],
    ['/vendor/todomvc-app-css/index.css', 'text/css'],
  ]) {
    const response = await fetch(server.url(path));
    assert.equal(response.status, 200, path);
    assert.equal(response.headers.get('content-type'), `${type}; charset=utf-8`);
  }
});

test('the demo server serves nothing outside its folders', async (t) => {
  const server = await serveDemo(t);
  for (const path of [
    '/../package.json',
    '/..%2fpackage.json',
    '/%2e%2e%2fpackage.json',
    '/dist/..%2fpackage.json',
    '/dist/..%5cpackage.json',
    '/vendor/todomvc-app-css/..%2fesbuild%2fpackage.json',
    '/index.html%00',
    '/%',
  ]) {
    assert.equal(await statusOf(server, path), 404, path);
  }
});

test('the start script prints an address that serves the index', async (t) => {
  const [output] = await once(start(t, '0').stdout, 'data');
  const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(output);
  assert.match(await (await fetch(address)).text(), /<title>[^<]*hostless/);
});

test('the start script says so when the chosen port is taken', async (t) => {
  const { port } = new URL((await serveDemo(t)).origin);
  const child = start(t, port);
  const [[output], [status]] = await Promise.all([once(child.stderr, 'data'), once(child, 'exit')]);
  assert.match(String(output), new RegExp(`Cannot serve on port ${port}`));
  assert.equal(status, 1);
});
