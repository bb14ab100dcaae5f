import { define, defineStore } from 'hostless';

export const useClicks = defineStore('clicks', { state: () => ({ total: 0 }) });

define('counter', (datas, render, style) => {
  style(($) => `${$} { color: teal }`);
  datas.count = Number(datas.start);
  datas.clicks = useClicks();
  render('<button x-on:click="count++; clicks.total++" x-text="Clicked {count} times"></button>');
});
