import { expect } from '@open-wc/testing';
import { directive, signal } from 'hostless';
import { h, resolveDirective, withDirectives } from 'hostless/view';
import { component, show, takeErrors, takeWarnings } from './harness.js';

function type(input, text) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

describe('withDirectives', () => {
  it("runs a template's custom directive, with its value, argument and modifiers", () => {
    const log = [];
    directive('note', (element, { value, arg, modifiers, effect }) => {
      log.push([element.localName, arg, modifiers]);
      effect(() => void log.push(value()));
      return () => log.push('end');
    });
    const page = show(
      ({ on, text, title }) =>
        on &&
        withDirectives(h('p', { title }), [
          [resolveDirective('note'), text, 'top', { bold: true, thin: false }],
        ]),
      { on: true, text: 'a' },
    );
    Object.assign(page.datas, { title: 'same value', text: 'b', on: false });
    expect(log).to.deep.equal([['p', 'top', { bold: true }], 'a', 'b', 'end']);
  });

  it('takes a function, and starts it again when its argument changes or ends it when it goes', () => {
    const log = [];
    const mark = (_, { arg }) => (log.push(arg), () => log.push(`end ${arg}`));
    const page = show(({ arg }) => withDirectives(h('p'), arg ? [[mark, 1, arg]] : []), {
      arg: 'a',
    });
    page.datas.arg = 'b';
    page.datas.arg = null;
    expect(log).to.deep.equal(['a', 'end a', 'b', 'end b']);
  });

  it('shows and hides elements, components and function components', () => {
    const Card = component((_, render) => render('<b></b>'));
    const Plain = () => h('i');
    const page = show(({ on }) =>
      ['p', Card, Plain].map((kind) => withDirectives(h(kind), [[resolveDirective('x-show'), on]])),
    );
    const displays = () => page.findAll('*').map((element) => element.style.display);
    expect(displays()).to.deep.equal(['none', 'none', 'none']);
    page.datas.on = true;
    expect(displays()).to.deep.equal(['', '', '']);
  });

  it('plays a transition when it hides an element', () => {
    const page = show(
      ({ on }) =>
        withDirectives(h('p'), [
          ['transition', 'fade'],
          ['show', on],
        ]),
      { on: true },
    );
    page.datas.on = false;
    expect([page.find('p').className, page.find('p').style.display]).to.deep.equal([
      'fade-leave-from fade-leave-active',
      '',
    ]);
  });

  it('binds a model to a signal', () => {
    const amount = signal(1);
    const page = show(() =>
      withDirectives(h('input'), [['model', amount, undefined, { number: true }]]),
    );
    expect(page.find('input').value).to.equal('1');
    type(page.find('input'), '2.5');
    expect(amount.value).to.equal(2.5);
    amount.value = 4;
    expect(page.find('input').value).to.equal('4');
  });

  it('binds a model to a value and an update listener, on controls and components', () => {
    const Field = component(function (datas, render) {
      datas.send = (event) => this.emit('update:modelValue', event.target.value);
      render('<input x-value="modelValue" x-on:input="send">');
    });
    const updates = [];
    const page = show(
      (datas) => {
        const props = {
          'onUpdate:modelValue': (given) => updates.push((datas.text = given.detail ?? given)),
        };
        return ['input', Field].map((kind) =>
          withDirectives(h(kind, props), [['model', datas.text]]),
        );
      },
      { text: 'a' },
    );
    const [plain, wrapped] = page.findAll('input');
    type(plain, 'b');
    expect(wrapped.value).to.equal('b');
    type(wrapped, 'c');
    expect([plain.value, updates]).to.deep.equal(['c', ['b', 'c']]);
  });

  it('gives a listener the modifiers of x-on', () => {
    const keys = [];
    const page = show(() =>
      withDirectives(h('input'), [
        ['on', (event) => keys.push(event.key), 'keydown', { enter: true }],
      ]),
    );
    for (const key of ['a', 'Enter'])
      page.find('input').dispatchEvent(new KeyboardEvent('keydown', { key }));
    expect(keys).to.deep.equal(['Enter']);
  });

  it('skips what resolveDirective does not know, and reports what is no directive', () => {
    const page = show(() =>
      withDirectives(h('p'), [[resolveDirective('missing')], ['absent'], ['text', 'kept']]),
    );
    expect(takeWarnings()[0]).to.include('resolveDirective("missing")');
    expect(resolveDirective('missing')).to.equal(undefined);
    expect(takeErrors()[0]).to.include(`<${page.tag}> x-absent: "absent" is not a directive`);
    expect(page.markup()).to.equal('<p>kept</p>');
    expect(() => withDirectives(h('p'), ['show', true])).to.throw('takes a list of [directive');
  });
});
