import { expect } from '@open-wc/testing';
import { computed, define, effect, onMount, signal, watch } from 'hostless';
import { evaluate } from './support/evaluate.js';
import { component, expectError, freshName, place, show } from './support/stage.js';

describe('component depth', () => {
  function recursive(template) {
    const name = freshName();
    define(name, (_, render) => render(template.replaceAll('x-self', `x-${name}`)));
    return `x-${name}`;
  }

  for (const template of [
    '<b><x-if var="left > 1"><x-self x-left="left - 1"/></x-if></b>',
    '<b><x-if var="left > 1"><x-for var="1" key="n"><i><x-self x-left="left - 1"/></i></x-for></x-if></b>',
    '<b><template x-if="left > 1"><x-self x-for="n in 1" x-key="n" x-left="left - 1"/></template></b>',
  ]) {
    it(`reaches 200 and no further in ${template}`, () => {
      const tag = recursive(template);
      expect(place(`<${tag} left="200"></${tag}>`).findAll('b').length).to.equal(200);
      place(`<${tag} left="201"></${tag}>`);
      expectError(`<${tag}>`, 'components may nest 200 deep at most');
    });
  }

  it('shows nothing for the tag that went too deep', () => {
    const tag = recursive('<x-self>fallback</x-self>');
    expect(place(`<${tag}></${tag}>`).html()).to.equal('');
    expectError('200 deep');
  });

  for (const template of ['<x-self/>', '<p><x-self/><x-self/></p>']) {
    it(`stops ${template} with one error`, () => {
      const tag = recursive(template);
      const { texts } = show(`<${tag}/><i x-text="1 + 1"></i>`);
      expectError(`<${tag}>`, '200 deep');
      expect(texts('i')).to.deep.equal(['2']);
    });
  }
});

describe('expression size', () => {
  const loop = { again: () => loop };
  loop.a = loop;

  it('reaches 5,000 characters of any chain', () => {
    const chain = (start, link) => start + link.repeat((5000 - start.length) / link.length);
    const again = () => again;
    expect(evaluate(chain('1', '+1'))).to.equal(2500);
    expect(evaluate(chain('a', '.a'), loop) === undefined).to.equal(false);
    expect(evaluate(chain('a', '()'), { a: again }) === again).to.equal(true);
    expect(evaluate(chain('""', '.at()'))).to.equal(undefined);
    expect(evaluate(chain('', '{1}'))).to.have.length(1666);
    const withFilter = function () {
      this.filter('f', (value) => value + 1);
    };
    expect(evaluate(chain('1', '|f'), {}, withFilter)).to.equal(2500);
  });

  it('names the length limit, in a short message', () => {
    for (const text of ['1+'.repeat(2500) + '1', '"' + '{a'.repeat(500_000)]) {
      evaluate(text);
      expectError('...": over the limit of 5000 characters');
    }
  });

  it('allows 50 levels of nesting, and names the limit of 100', () => {
    for (const [open, close] of [
      ['(', ')'],
      ['[', ']'],
      ['!', ''],
      ['{a:', '}'],
      ['1?1:', ''],
      ['1**', ''],
      ['f(', ')'],
    ]) {
      const nested = (depth) => open.repeat(depth) + '1' + close.repeat(depth);
      expect(evaluate(nested(50), { f: Number })).not.to.equal(undefined);
      evaluate(nested(1000));
      expectError('over the nesting limit of 100');
    }
  });
});

describe('loop length', () => {
  function* endless() {
    for (;;) yield 1;
  }

  for (const [kind, source] of Object.entries({
    'a count': 100_001,
    Infinity,
    'an array': Array(2 ** 31),
    'an endless iterator': endless(),
  })) {
    it(`is limited for ${kind}, and the rows stay`, () => {
      const { tag, datas, texts } = show('<x-for var="source" key="n"><p x-text="n"></p></x-for>', {
        source: 2,
      });
      datas.source = source;
      expectError(`<${tag}>`, 'a loop may have 100000 items at most');
      expect(texts('p')).to.deep.equal(['1', '2']);
    });
  }
});

describe('effects that feed each other', () => {
  let isOn = false;
  const cycles = {
    'this.effect'(datas) {
      this.effect('a', (a) => isOn && (datas.b = a + 1));
      this.effect('b', (b) => (datas.a = b + 1));
    },
    effect(datas) {
      effect(() => datas.a + 1 && isOn && (datas.b = datas.a + 1));
      effect(() => (datas.a = datas.b + 1));
    },
    'one watch': (datas) =>
      watch(
        () => datas.a,
        () => isOn && datas.a++,
      ),
    'a watch of a computed value': (datas) =>
      watch(
        computed(() => datas.a),
        () => isOn && datas.a++,
      ),
  };

  for (const [kind, prepare] of Object.entries(cycles)) {
    it(`give one error through ${kind}, and the component lives on`, () => {
      const { tag, datas, texts } = show('<p x-text="a"></p>', { a: 0, b: 0 }, prepare);
      for (const round of [1, 2]) {
        isOn = true;
        datas.a = round * 10_000;
        expectError(`<${tag}>`, 'effects feed each other: stopped after 1000 updates');
        isOn = false;
        datas.a = -1;
        expect(texts('p')).to.deep.equal(['-1']);
      }
    });
  }

  it('are stopped when they go through mounting', () => {
    const rows = signal(0);
    const child = component((_, render) => {
      onMount(() => void rows.value++);
      render('<i></i>');
    });
    show(`<x-for var="rows" key="n"><${child}/></x-for>`, { rows });
    rows.value = 1;
    expectError('effects feed each other');
  });

  it('are not confused with a long chain, or with many updates', () => {
    const cells = Array.from({ length: 900 }, () => signal(0));
    cells.slice(1).forEach((cell, index) => effect(() => (cell.value = cells[index].value)));
    cells[0].value = 1;
    expect(cells.at(-1).value).to.equal(1);
    const { datas, texts } = show('<p x-text="n"></p>', { n: 0 });
    while (datas.n < 3000) datas.n++;
    expect(texts('p')).to.deep.equal(['3000']);
  });
});
