import { computed, define, watch } from '../dist/hostless.esm.js';
import { addressOf, exampleOf, readAddress } from './address.js';
import './code-pane.js';
import { examples } from './examples.js';
import './result-frame.js';

const TYPING_PAUSE = 500;
const DAMAGED_LINK =
  'This link is damaged or was cut short, so its code cannot be opened. The first example is shown instead.';

define('playground', async function (datas, render) {
  Object.assign(datas, { examples, markup: '', script: '', runs: [], isLive: true });
  datas.chosen = computed(() => exampleOf(datas)?.name ?? '');

  let timer;
  let saves = 0;
  const current = () => ({ markup: datas.markup, script: datas.script });

  function run() {
    Object.assign(datas, { runs: [current()], messages: [] });
  }

  async function saveAddress() {
    const turn = ++saves;
    const address = await addressOf(current());
    if (turn === saves) history.replaceState(null, '', address);
    return address;
  }

  function open({ markup, script }) {
    Object.assign(datas, { markup, script, dom: '', problem: '', status: '' });
    clearTimeout(timer);
    saves++;
    run();
  }

  datas.openAddress = async () => {
    const program = await readAddress();
    open(program ?? examples[0]);
    if (!program) datas.problem = DAMAGED_LINK;
  };

  // A history entry of its own lets Back return to the code that was there.
  datas.choose = async (name) => {
    await saveAddress();
    location.hash = `example=${name}`;
  };

  datas.run = () => {
    clearTimeout(timer);
    run();
    saveAddress();
  };

  datas.copyLink = async () => {
    const address = await saveAddress();
    try {
      await navigator.clipboard.writeText(address);
      datas.status = 'Link copied.';
    } catch {
      datas.status = 'Copy the link from the address bar.';
    }
  };

  datas.goToLine = (line) => this.ref('script').custom.editor.goToLine(line);

  watch(current, () => {
    clearTimeout(timer);
    Object.assign(datas, { problem: '', status: '' });
    timer = setTimeout(datas.isLive ? datas.run : saveAddress, TYPING_PAUSE);
  });

  await datas.openAddress();
  render(datas.body);
});
