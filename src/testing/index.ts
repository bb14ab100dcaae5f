export { cleanup } from './cleanup.js';
export { fixture } from './fixture.js';

export type { Fixture, FixtureOptions } from './fixture.js';
