import { expect } from '@open-wc/testing';
import 'hostless';
import { show } from '../../support/stage.js';

describe('names on a foreign element', () => {
  it('binds flags and properties whose names only start with "on"', () => {
    const { find } = show('<my-badge x-online="true" x-prop:onlyOne="2"></my-badge>');
    expect([find('my-badge').getAttribute('online'), find('my-badge').onlyOne]).to.deep.equal([
      'true',
      2,
    ]);
  });
});
