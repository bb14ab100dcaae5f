import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first of the named programs that is on the PATH. */
export function findOnPath(...names) {
  const directories = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => directories.map((directory) => join(directory, name)))
    .find(existsSync);
}

export async function findChromium() {
  const installed =
    process.env.CHROME_PATH ||
    findOnPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ||
    [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ].find(existsSync);
  if (installed) return installed;

  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('Install Chrome or Chromium, or set CHROME_PATH to its executable.');
  }
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}

export function findFirefox() {
  const installed = process.env.FIREFOX_PATH || findOnPath('firefox-esr', 'firefox');
  if (installed) return installed;
  throw new Error('Install Firefox (Debian: firefox-esr), or set FIREFOX_PATH to its executable.');
}

/** WebKitGTK's own browser, which distributions keep off the PATH. */
export function findMiniBrowser() {
  if (process.platform !== 'linux') return undefined;
  const libraries = readdirSync('/usr/lib').map((name) => join('/usr/lib', name));
  return ['webkit2gtk-4.1', 'webkitgtk-6.0', 'webkit2gtk-4.0']
    .flatMap((name) => [...libraries, '/usr/libexec'].map((at) => join(at, name, 'MiniBrowser')))
    .find(existsSync);
}
