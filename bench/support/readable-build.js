import { SourceMap } from 'node:module';
import { build } from 'esbuild';
import { constants, entries } from '../../esbuild.mjs';
import { projectRoot } from './distribution.js';

/** A production script-tag build of src/ that keeps its names, and a way back to the source. */
export async function buildReadable(entryNames) {
  const contents = entryNames.map((name) => `export * from './${entries[name]}';`).join('\n');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: projectRoot },
    absWorkingDir: projectRoot,
    outfile: 'readable.js',
    bundle: true,
    write: false,
    globalName: 'Hostless',
    target: 'es2022',
    define: constants(false),
    sourcemap: 'external',
    logLevel: 'silent',
  });
  const textOf = (extension) => outputFiles.find(({ path }) => path.endsWith(extension)).text;
  const map = new SourceMap(JSON.parse(textOf('.map')));

  return {
    source: textOf('.js'),
    locate({ lineNumber, columnNumber }) {
      const { originalSource, originalLine } = map.findEntry(lineNumber, columnNumber);
      return `${originalSource}:${originalLine + 1}`;
    },
  };
}
