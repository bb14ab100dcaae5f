import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('../../', import.meta.url));

/** The message is a file or entry that the build has not produced. */
export class NotBuilt extends Error {}

export function builtPath(path) {
  const fullPath = projectRoot + path;
  if (!existsSync(fullPath)) throw new NotBuilt(path);
  return fullPath;
}

const builds = new Map();

/** Reads a file once, so that a rebuild during a run does not change what is measured. */
export function readBuild(file) {
  if (!builds.has(file)) builds.set(file, readFileSync(builtPath(`dist/${file}`), 'utf8'));
  return builds.get(file);
}

/** The production file of a package entry such as `hostless/server`. */
export function entryPath(specifier) {
  const { exports } = JSON.parse(readFileSync(`${projectRoot}package.json`, 'utf8'));
  let target = exports?.[specifier.replace('hostless', '.')];
  while (typeof target === 'object') target = target.import ?? target.default;
  if (!target) throw new NotBuilt(specifier);
  return builtPath(target.replace('./', ''));
}
