import { expect } from '@open-wc/testing';
import 'hostless';
import { component, pause, place, show } from '../support/stage.js';

// Every member of a form that is one plain word, and words that the library reads from other nodes.
const names = new Set('host content value type data async parentElement'.split(' '));
for (const name in document.createElement('form')) if (/^(?!on)[a-z]+$/.test(name)) names.add(name);

const idOf = (form) => form.getAttribute('id') ?? '';

for (const name of names) {
  describe(`a form with a control named "${name}"`, () => {
    const field = `<input name="${name}" x-model="text">`;
    const markup = `<form x-if="open" x-show="text" x-style="look">${field}</form>
      <form x-for="row in rows" x-key="row" x-id="f{row}">${field}</form>
      <div x-is="tag">${field}</div>`;
    const values = () => ({ open: true, text: 'a', look: 'top: 1px', rows: [1, 2], tag: 'form' });

    async function exercise({ datas, find, findAll }) {
      expect(find('form').getAttribute('style')).to.equal('top: 1px;');
      datas.rows = [2, 1];
      expect(findAll('form').map(idOf)).to.deep.equal(['', 'f2', 'f1', '']);
      HTMLFormElement.prototype.reset.call(find('form'));
      await pause();
      expect(datas.text).to.equal('');
      Object.assign(datas, { open: false, rows: [2], tag: 'p' });
      expect(findAll('form').map(idOf)).to.deep.equal(['f2']);
    }

    it('works in a string template', () => exercise(show(markup, values())));

    it('lets a host in it start', async () => {
      const tag = component((_, render) => render('<b>started</b>'));
      const { texts } = place(
        `<x-never><form><input name="${name}"><${tag}></${tag}></form></x-never>`,
      );
      await pause();
      expect(texts('b')).to.deep.equal(['started']);
    });

    it('works in an island', () => {
      let datas;
      const tag = component((own, render) => {
        datas = Object.assign(own, values());
        render(datas.body);
      });
      return exercise({ ...place(`<${tag}>${markup}</${tag}>`), datas });
    });
  });
}
