// WebKit's driver reports nothing from the console. So for WebKit alone, the test server starts
// each page with a script that records errors and warnings, and then removes itself.

const RECORDER_PATH = '/console-recorder.js';
const PROLOGUE = /^(\xef\xbb\xbf)?\s*(<!doctype[^>]*>)?/i;

/** Runs in the page. Session storage carries the record from one page to the next. */
function record() {
  const key = 'test console';
  const read = () => JSON.parse(sessionStorage.getItem(key) ?? '[]');
  const add = (type, text) =>
    sessionStorage.setItem(key, JSON.stringify([...read(), { type, text }]));

  for (const type of ['error', 'warn']) {
    console[type] = (...parts) => add(type, parts.map(String).join(' '));
  }
  addEventListener('error', (event) => {
    // A page's own listener may yet mark the error as handled.
    setTimeout(() => event.defaultPrevented || add('error', event.message));
  });
  addEventListener('unhandledrejection', (event) => {
    setTimeout(() => event.defaultPrevented || add('error', String(event.reason)));
  });
  addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
    add('error', `Content Security Policy: ${violatedDirective} blocked ${blockedURI}`),
  );
  window[Symbol.for(key)] = read;
  document.currentScript.remove();
}

/** Runs in the page. */
export async function readRecord() {
  const read = window[Symbol.for('test console')];
  if (!read)
    throw new Error("The console was not recorded: it needs serve() and script-src 'self'.");
  await new Promise((resolve) => setTimeout(resolve));
  return read();
}

export const recorderRoutes = { [RECORDER_PATH]: `(${record})();` };

/** Puts the recorder after the doctype of a page that is being navigated to. */
export function injectRecorder(request, response) {
  if (request.headers['sec-fetch-dest'] !== 'document') return;
  let injected = false;
  for (const method of ['write', 'end']) {
    const original = response[method].bind(response);
    response[method] = (chunk, ...rest) => {
      const isPage = response.getHeader('content-type')?.startsWith('text/html');
      if (injected || !chunk?.length || !isPage || response.hasHeader('content-length')) {
        return original(chunk, ...rest);
      }
      injected = true;
      // Latin-1 keeps every byte, whatever the page's own encoding.
      const text = Buffer.from(chunk).toString('latin1');
      const page = text.replace(PROLOGUE, `$&<script src="${RECORDER_PATH}"></script>`);
      return original(Buffer.from(page, 'latin1'), ...rest);
    };
  }
}
