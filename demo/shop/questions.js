import { computed, onMount } from './library.js';

const entry = (topic, question, answer) => ({ topic, question, answer });

const entries = [
  entry('Tea', 'How long does a tin keep?', 'A year, if it stays closed, dry and out of the sun.'),
  entry('Tea', 'Can I steep the leaves again?', 'Green, white and oolong give three good pots.'),
  entry('Tea', 'Which has no caffeine?', 'Hibiscus. It is a flower, and holds no tea leaf at all.'),
  entry('Orders', 'When will my tea arrive?', 'Never: this shop is a demo, and has no checkout.'),
  entry('Orders', 'Where is my basket kept?', 'In a cookie, so that the server can render it.'),
];

export default function questions(datas, render) {
  datas.topic = 'All';
  datas.shown = computed(() => entries.filter(({ topic }) => [topic, 'All'].includes(datas.topic)));
  datas.live = false;
  onMount(() => (datas.live = true));
  render(`
    <section id="questions" class="card stack">
      <div class="row spread">
        <h2>Questions</h2>
        <x-trigger name="visible" />
      </div>
      <div class="row" role="group" aria-label="Topic">
        <button x-for="name in ['All', 'Tea', 'Orders']" x-text="name" x-disabled="!live"
          x-aria-pressed="name === topic" x-on:click="topic = name"></button>
      </div>
      <dl class="stack">
        <div x-for="entry in shown" x-key="entry.question">
          <dt x-text="entry.question"></dt>
          <dd class="muted" x-text="entry.answer"></dd>
        </div>
      </dl>
    </section>`);
}
