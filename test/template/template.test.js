import { expect } from '@open-wc/testing';
import { component, place } from '../support/stage.js';

/** The markup that is handed to the HTML parser for templates while `work` runs. */
function parsedDuring(work) {
  const original = Object.getOwnPropertyDescriptor(Element.prototype, 'innerHTML');
  const parsed = [];
  Object.defineProperty(HTMLTemplateElement.prototype, 'innerHTML', {
    configurable: true,
    set(markup) {
      parsed.push(String(markup));
      original.set.call(this, markup);
    },
  });
  try {
    work();
  } finally {
    delete HTMLTemplateElement.prototype.innerHTML;
  }
  return parsed;
}

describe('the template cache', () => {
  it('lets 1,000 instances parse their template once and add one stylesheet', () => {
    let styleCalls = 0;
    const tag = component((_, render, style) => {
      style(($) => (styleCalls++, `${$} { color: rgb(1, 2, 3) }`));
      render('<p><x-if var="n"><b x-text="n"></b></x-if></p>');
    });
    const numbers = Array.from({ length: 1000 }, (_, index) => String(index));
    const sheetsBefore = document.styleSheets.length;
    let shown;
    const parsed = parsedDuring(
      () => (shown = place(numbers.map((n) => `<${tag} n="${n}"></${tag}>`).join(''))),
    );
    expect([parsed.length, styleCalls, document.styleSheets.length - sheetsBefore]).to.deep.equal([
      1, 1, 1,
    ]);
    expect(shown.texts('p')).to.deep.equal(numbers);
    expect(getComputedStyle(shown.findAll('p')[999]).color).to.equal('rgb(1, 2, 3)');
  });

  it('is keyed by the string, so that a component can choose', () => {
    const tag = component((datas, render) => render(datas.href ? '<a>link</a>' : '<u>plain</u>'));
    let shown;
    const parsed = parsedDuring(
      () => (shown = place(`<${tag} href="/"></${tag}><${tag}></${tag}>`.repeat(2))),
    );
    expect(parsed).to.have.length(2);
    expect(shown.html()).to.equal('<a>link</a><u>plain</u>'.repeat(2));
  });

  it('is bounded, and what it has dropped goes on working', () => {
    const hosts = [];
    const tag = component(function (datas, render) {
      hosts.push(this);
      render('<x-for var="rows" key="n"><p x-text="n"></p></x-for>');
    });
    const { texts } = place(`<${tag}></${tag}><${tag}></${tag}>`);
    const generated = (n) => `<i>${n}</i>`;
    for (let n = 0; n <= 1000; n++) hosts[1].render(generated(n));
    expect(
      parsedDuring(() => [1000, 0].forEach((n) => hosts[1].render(generated(n)))),
    ).to.deep.equal([generated(0)]);
    hosts[0].datas.rows = 2;
    expect(texts('p')).to.deep.equal(['1', '2']);
  });
});
