declare interface Exports {
  define: unknown;
}

/** Puts a script-tag build's exports on the window. If another copy is there, that one stays. */
export function expose(api: Exports): void {
  const globals = window as { Hostless?: Exports; define?: unknown };
  // An element with that id shows up as a global too, but not as an own one.
  if (!Object.hasOwn(globals, 'Hostless')) globals.Hostless = api;
  const isTaken = Object.hasOwn(globals, 'define') && globals.define !== undefined;
  if (!isTaken && !document.currentScript?.hasAttribute('data-no-global')) {
    globals.define = globals.Hostless?.define;
  }
}
