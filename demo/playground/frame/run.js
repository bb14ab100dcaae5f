// Runs one program inside the sandbox, and tells the playground what comes of it.
import { followConsole, SCRIPT_NAME } from './console.js';
import { outline } from './outline.js';

const LONGEST_LOOP = 2000;
const OUTLINE_DELAY = 30;

const send = (message) => parent.postMessage(message, '*');

let loopsStarted;

/** The playground puts a call to this in every loop. */
window.checkLoop = () => {
  if (!loopsStarted) {
    loopsStarted = Date.now();
    setTimeout(() => (loopsStarted = undefined));
  }
  if (Date.now() - loopsStarted > LONGEST_LOOP) {
    throw new RangeError(`A loop ran for more than ${LONGEST_LOOP / 1000} seconds and was stopped`);
  }
};

function followPage() {
  let timer;
  const observer = new MutationObserver(() => (timer ??= setTimeout(report, OUTLINE_DELAY)));
  const observe = (root) =>
    observer.observe(root, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
  function report() {
    timer = undefined;
    send({ type: 'dom', text: outline(document.body, observe) });
  }
  observe(document);
}

/** A link or a form would take the frame, and the program with it, somewhere else. */
function stayOnPage(event) {
  const link = event.target.closest?.('a[href]:not([href^="#"])');
  if (event.defaultPrevented || (event.type === 'click' && !link)) return;
  event.preventDefault();
  console.warn(
    `The playground does not ${event.type === 'click' ? 'follow links' : 'send forms'}.`,
  );
}

function run({ markup, script }) {
  followConsole((message) => send({ type: 'message', ...message }));
  followPage();
  addEventListener('click', stayOnPage);
  addEventListener('submit', stayOnPage);

  const range = document.createRange();
  range.selectNodeContents(document.body);
  document.body.append(range.createContextualFragment(markup));

  const element = document.createElement('script');
  element.type = 'module';
  element.textContent = `${script}\n//# sourceURL=${SCRIPT_NAME}`;
  element.onerror = () => console.error('The script imports a module that could not be loaded.');
  document.head.append(element);
}

// Outside a sandbox, whoever framed this page could run code as the demo site.
if (origin === 'null') {
  addEventListener('message', function receive({ source, data }) {
    if (source !== parent) return;
    removeEventListener('message', receive);
    run(data);
  });
  send({ type: 'ready' });
}
