export { createRouter } from './router.js';

export type { NavigateOptions, Route, RouteRecord, RouteTarget } from './types.js';
export type { Router, RouterOptions } from './types.js';
