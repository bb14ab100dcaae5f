import { aTimeout, expect, fixture as openFixture } from '@open-wc/testing';
import { define, defineStore, effect, lazy, onUnmount, signal } from 'hostless';
import { createRouter } from 'hostless/router';
import { cleanup, fixture } from 'hostless/testing';

// The helpers are an ES module that shares the modules' runtime, which a script-tag build is not.
(__DEV__ ? describe : describe.skip)('hostless/testing', () => {
  let unmounts = 0;
  const outside = signal(0);
  const useTally = defineStore('tally', () => {
    const seen = [];
    effect(() => void seen.push(outside.value));
    return { count: 0, seen: () => seen };
  });

  define('stepper', function (datas, render) {
    datas.count = Number(datas.start ?? 0);
    datas.step = () => this.emit('step', ++datas.count);
    this.emit('ready');
    onUnmount(() => unmounts++);
    render(`<button x-on:click="step">Step</button>
      <output x-text="count"></output>`);
  });
  define('slow', async (datas, render) => {
    await aTimeout(20);
    render(datas.inner ? '<x-slow />' : '<p>done</p>');
  });

  it('gives the component, its elements and its text', async () => {
    const { component, find, findAll, text } = await fixture('<x-stepper start="2"></x-stepper>');
    find('button').click();
    expect(component.datas.count).to.equal(3);
    expect([text(), text('output'), findAll('*').length]).to.deep.equal(['Step 3', '3', 2]);
    expect(find('table')).to.equal(null);
    expect(() => text('table')).to.throw('nothing matches "table"');
  });

  it('records what the component emits, from its setup on, and lets it through', async () => {
    const { find, emitted } = await fixture(
      '<section><x-stepper /><x-stepper start="7" /></section>',
    );
    let heard = 0;
    find('section').addEventListener('step', () => heard++);
    find('button').click();
    find('button').click();
    find('button:last-of-type').click();
    expect(emitted()).to.deep.equal({ ready: [undefined], step: [1, 2] });
    expect([emitted('step'), emitted('other'), heard]).to.deep.equal([[1, 2], [], 3]);
  });

  it('passes props, and looks into shadow roots', async () => {
    const setup = (datas, render, style) => {
      style(() => 'b { color: red }');
      render('<b x-text="user.name"></b> <slot>nobody</slot>');
    };
    define('shaded', setup, { host: 'shadow', props: { user: Object } });
    const { find, text } = await fixture('<x-shaded>waves</x-shaded>', {
      props: { user: { name: 'Ada' } },
    });
    expect([find('b').textContent, text()]).to.deep.equal(['Ada', 'Ada waves']);
  });

  it('waits for async and lazy components, at any depth', async () => {
    lazy('fetched', () => aTimeout(20).then(() => (datas, render) => render('<x-slow />')));
    const { text } = await fixture('<x-slow inner="1"></x-slow> <x-fetched></x-fetched>');
    expect(text()).to.equal('done done');
  });

  it('does not wait for an island that is not due, or when told not to', async () => {
    const held = await fixture('<x-slow x-load="interaction">idle</x-slow>', { timeout: 60_000 });
    const early = await fixture('<x-slow>loading</x-slow>', { timeout: 0 });
    expect([held.text(), early.text()]).to.deep.equal(['idle', 'loading']);
  });

  it('waits behind a fallback or a loading template, and for code that is due', async () => {
    const fetchPage = () => aTimeout(40).then(() => (datas, render) => render('here'));
    lazy('covered', fetchPage, { loading: 'wait', delay: 0 });
    lazy('due', fetchPage, { load: 'media:all' });
    const texts = [];
    for (const markup of [
      '<x-suspense><template slot="fallback">wait</template><x-slow /></x-suspense>',
      '<x-covered />',
      '<x-due />',
    ]) {
      texts.push((await fixture(markup)).text());
    }
    expect(texts).to.deep.equal(['done', 'here', 'here']);
  });

  it("does not wait for a lazy component's own trigger", async () => {
    lazy('asleep', async () => () => {}, { load: 'interaction' });
    const { text } = await fixture('<x-asleep><x-slow>idle</x-slow></x-asleep>', {
      timeout: 60_000,
    });
    expect(text()).to.equal('idle');
  });

  it('unmounts at once', async () => {
    const { unmount, find } = await fixture('<x-stepper></x-stepper>');
    const [button, before] = [find('button'), unmounts];
    unmount();
    unmount();
    expect([unmounts - before, button.isConnected]).to.deep.equal([1, false]);
  });

  it('says when there is no component to test', async () => {
    expect(await fixture('<p></p>').catch(String)).to.include('no component tag');
    expect(await fixture('<x-typo />', { timeout: 10 }).catch(String)).to.include(
      '<x-typo> is not defined',
    );
  });

  for (const turn of ['first', 'second']) {
    it(`starts the ${turn} test with no fixtures and fresh stores, beside open-wc`, async () => {
      expect([useTally().count++, document.querySelectorAll('output').length]).to.deep.equal([
        0, 0,
      ]);
      await openFixture('<div><x-stepper></x-stepper></div>');
      await fixture('<x-stepper></x-stepper>');
      expect([useTally().count, document.querySelectorAll('output').length]).to.deep.equal([1, 2]);
    });
  }

  it('ends the effects of stores, and the router, which starts again when used', async () => {
    const { route } = createRouter({ routes: [{ path: '*', component: 'stepper' }] });
    const seen = useTally().seen();
    await fixture('<x-router-view></x-router-view>');
    cleanup();
    outside.value++;
    expect([seen.length, history.scrollRestoration]).to.deep.equal([1, 'auto']);
    const { text } = await fixture('<x-router-view></x-router-view>');
    expect([text(), route.path]).to.deep.equal(['Step 0', location.pathname]);
  });
});
