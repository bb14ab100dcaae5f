// The same modules run on both sides: the page has the script-tag build, and Node has the package.
export const { computed, define, defineStore, lazy, onMount } =
  globalThis.Hostless ?? (await import('hostless'));
