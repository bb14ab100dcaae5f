import { entries, exportedNames, fullBuildEntries } from '../../esbuild.mjs';

const inFullBuild = ['hostless/core', ...fullBuildEntries];

/**
 * Resolves `hostless` and its subpaths to the source. With `minified`, the entries that the full
 * script-tag build holds are served as re-exports of `window.Hostless` instead.
 */
export function entriesPlugin({ minified }) {
  return {
    name: 'hostless-entries',
    resolveImport({ source }) {
      if (Object.hasOwn(entries, source)) return `/${entries[source]}`;
    },
    async serve({ path }) {
      const entry = minified && inFullBuild.find((name) => path === `/${entries[name]}`);
      if (entry) return `export const { ${await exportedNames(entry)} } = window.Hostless;`;
    },
  };
}
