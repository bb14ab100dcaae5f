// A page that arrives in pieces, for as long as a test likes.
import { openPage } from './page.js';
import { serve } from './server.js';

/** WebKit holds back the first kilobyte of a page. */
const PADDING = `<!-- ${'.'.repeat(2000)} -->`;
/** An end tag that closes nothing, and so leaves no trace in the page. */
const NUDGE = '</q>';
const NUDGE_INTERVAL = 100;

/**
 * Opens a page that stays unfinished until `end`. `send` adds to it, and waits until `selector`
 * matches. `start` must reach into the body, and no piece may stop inside a tag or a script.
 */
export async function openStream(test, start, routes) {
  let response;
  const server = await serve(test, {
    ...routes,
    '/'(_, given) {
      response = given;
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
      response.write(`<!doctype html>${PADDING}${start}`);
      // Firefox now and then holds back what follows a script, until more bytes arrive.
      const timer = setInterval(() => given.writableEnded || given.write(NUDGE), NUDGE_INTERVAL);
      given.on('close', () => clearInterval(timer));
    },
  });
  const page = await openPage(test);
  await page.startLoading(server.url('/'));
  const send = async (markup, selector) => {
    response.write(markup);
    await page.waitFor(selector);
  };
  return { page, send, end: (markup) => response.end(markup) };
}
