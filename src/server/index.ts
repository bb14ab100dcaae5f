import '../index.js';

export { renderToString } from './render-to-string.js';

export type { RenderOptions, RenderResult } from './render-to-string.js';
