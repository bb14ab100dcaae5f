import { onMount } from './library.js';

/** Shows what an island waits for, and lights up once it has hydrated. */
export default function trigger(datas, render, style) {
  style(
    ($) => `
      ${$} { color: var(--muted); font: 0.75rem var(--monospace); white-space: nowrap }
      ${$}::before { content: ''; display: inline-block; width: 0.6em; height: 0.6em;
        margin-right: 0.5em; border: 1px solid; border-radius: 50% }
      ${$}.live { color: var(--accent) }
      ${$}.live::before { background: currentcolor }`,
  );
  datas.live = false;
  onMount(() => (datas.live = true));
  render('<span class="trigger" x-class="{ live: live }" x-text="name"></span>');
}
