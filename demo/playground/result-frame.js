import { define } from '../dist/hostless.esm.js';
import { guardLoops } from './editor/index.js';

/** Runs one program in a sandbox. It emits `dom` with the frame's markup, and each `log`. */
define('result-frame', function (datas, render) {
  datas.receive = ({ source, data }) => {
    if (source !== this.ref('frame').contentWindow) return;
    // The program can post messages too, so none is trusted to have the right shape.
    const { type, text, level, line } = data ?? {};
    if (type === 'ready') {
      const { markup, script } = datas.program;
      source.postMessage({ markup, script: guardLoops(script) }, '*');
    } else if (type === 'dom') {
      this.emit('dom', String(text));
    } else if (type === 'message') {
      this.emit('log', { level: String(level), text: String(text), line: Number(line) });
    }
  };

  render(`<iframe ref="frame" title="Result" src="frame/" x-on:message.window="receive"
    sandbox="allow-scripts allow-forms allow-modals"></iframe>`);
});
