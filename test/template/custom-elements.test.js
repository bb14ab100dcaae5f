// The sixteen behaviours that Custom Elements Everywhere asks of a framework.
import { expect } from '@open-wc/testing';
import { toRaw } from 'hostless';
import { click, expectSame, inBothWays, showIsland, showTemplate, suite } from '../support/ways.js';

const EVENTS = ['lowercaseevent', 'kebab-event', 'camelEvent', 'CAPSevent', 'PascalEvent'];

class Bare extends HTMLElement {}

class Shadowed extends HTMLElement {
  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).innerHTML = '<h1>Shadow</h1><slot></slot>';
  }
}

class Emitter extends HTMLElement {
  constructor() {
    super();
    this.onclick = () => EVENTS.forEach((name) => this.dispatchEvent(new CustomEvent(name)));
  }
}

customElements.define('other-bare', Bare);
customElements.define('other-shadowed', Shadowed);
customElements.define('other-emitter', Emitter);

const shadowText = (element) => element.shadowRoot.querySelector('h1').textContent;

async function expectHeard(show, attribute, name) {
  const { datas, find } = await show(
    `<other-emitter ${attribute}="heard.push($event.type)">a</other-emitter>`,
    { heard: [] },
  );
  await click(find('other-emitter'));
  expect([...datas.heard]).to.deep.equal([name]);
}

inBothWays("another library's element", (show) => {
  it('shows without children', async () => {
    const { find } = await show('<other-bare></other-bare>');
    expect(find('other-bare') instanceof Bare).to.equal(true);
  });

  it('shows its shadow content', async () => {
    const { find } = await show('<other-shadowed></other-shadowed>');
    expect(shadowText(find('*'))).to.equal('Shadow');
  });

  it('keeps its shadow content while its children update', async () => {
    const { datas, find } = await show('<other-shadowed><b x-text="n"></b></other-shadowed>', {
      n: 1,
    });
    datas.n++;
    expect([shadowText(find('*')), find('b').textContent]).to.deep.equal(['Shadow', '2']);
    expectSame(find('b').assignedSlot, find('*').shadowRoot.lastChild);
  });

  it('is swapped out and in', async () => {
    const { datas, find, html } = await show(
      '<other-shadowed x-if="on"></other-shadowed><p x-else>b</p>',
      { on: true },
    );
    datas.on = false;
    expect(html()).to.equal('<p>b</p>');
    datas.on = true;
    expect(shadowText(find('*'))).to.equal('Shadow');
  });

  for (const value of [true, 42, 'text']) {
    it(`takes a ${typeof value} as an attribute or a property`, async () => {
      const { find } = await show('<other-bare x-a="value" x-prop:b="value"></other-bare>', {
        value,
      });
      expect([find('*').getAttribute('a'), find('*').b]).to.deep.equal([String(value), value]);
    });
  }

  for (const [kind, value] of Object.entries({ array: ['a'], object: { a: 1 } })) {
    it(`takes an ${kind} as a property`, async () => {
      const { find } = await show('<other-bare x-data="value"></other-bare>', { value });
      expect(toRaw(find('*').data) === value).to.equal(true);
      expect(find('*').hasAttribute('data')).to.equal(false);
    });
  }

  it('takes a camelCase property', async () => {
    const name = show === showIsland ? 'camel-case-data.camel' : 'camelCaseData';
    const { find } = await show(`<other-bare x-${name}="{ label: 'a' }"></other-bare>`);
    expect(find('*').camelCaseData).to.deep.equal({ label: 'a' });
  });

  it('is heard by a listener added by hand', async () => {
    const { host } = await show('<other-emitter ref="it">a</other-emitter>');
    let heard = 0;
    host.ref('it').addEventListener('camelEvent', () => heard++);
    await click(host.ref('it'));
    expect(heard).to.equal(1);
  });
});

suite("the events of another library's element", () => {
  // The parser lowers page markup, where `.camel` raises each letter that follows a hyphen.
  const inPage = [
    'lowercaseevent',
    'kebab-event',
    'camel-event.camel',
    '-c-a-p-sevent.camel',
    '-pascal-event.camel',
  ];
  EVENTS.forEach((name, index) => {
    it(`${name} is heard in a template`, () => expectHeard(showTemplate, `x-on:${name}`, name));
    it(`${name} is heard in page markup`, () =>
      expectHeard(showIsland, `x-on:${inPage[index]}`, name));
  });
});
