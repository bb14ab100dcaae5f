import { SourceMap } from 'node:module';
import { readBuild } from './distribution.js';

function layerOf(path) {
  // Only the reactivity layer imports a library.
  if (path.includes('node_modules')) return 'reactivity';
  return /src\/(\w+)\//.exec(path)?.[1] ?? 'entry';
}

/** Sorts the text of a minified build by the folder of src/ that it came from. */
export function splitByLayer(file) {
  const map = new SourceMap(JSON.parse(readBuild(`${file}.map`)));
  const layers = new Map();
  readBuild(file)
    .split('\n')
    .forEach((line, lineNumber) => {
      for (let column = 0; column < line.length; column++) {
        const layer = layerOf(map.findEntry(lineNumber, column).originalSource ?? '');
        layers.set(layer, (layers.get(layer) ?? '') + line[column]);
      }
    });
  return layers;
}
