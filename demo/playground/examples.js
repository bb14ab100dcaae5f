export const examples = [
  {
    name: 'counter',
    title: 'Counter',
    markup: `<x-counter></x-counter>
<x-counter start="3"></x-counter>
`,
    script: `// What a component renders takes the place of its tag.
define('counter', function (datas, render, style) {
  style(($) => \`\${$} { border-color: teal }\`);
  datas.count = Number(datas.start ?? 0);

  render(\`
    <button x-on:click="count++"
      x-text="Clicked {count} times"></button>\`);
});
`,
  },
  {
    name: 'list',
    title: 'List and form',
    markup: `<x-tasks datas-titles='["Water the plants", "Call Ada"]'></x-tasks>
`,
    script: `import { computed, define } from 'hostless';

define('tasks', function (datas, render) {
  let lastId = 0;
  const task = (title) => ({ id: ++lastId, title, done: false });

  datas.tasks = datas.titles.map(task);
  datas.draft = '';
  datas.left = computed(() => datas.tasks.filter((t) => !t.done).length);
  datas.add = () => {
    datas.tasks.push(task(datas.draft));
    datas.draft = '';
  };

  render(\`
    <form x-on:submit.prevent="add">
      <input x-model.trim="draft" aria-label="Task" placeholder="New task">
      <button x-disabled="!draft">Add</button>
    </form>
    <label x-for="task in tasks" x-key="task.id">
      <input type="checkbox" x-model="task.done">
      <span x-text="task.title"></span>
    </label>
    <p x-if="left" x-text="{left} to do"></p>
    <p x-else>All done.</p>\`);
});
`,
  },
  {
    name: 'rows',
    title: 'Table rows as components',
    markup: `<x-planets></x-planets>
`,
    script: `// No wrapper is left, so the row is a child of the table's body.
const props = { name: String, moons: Number };

define('planet', function (datas, render) {
  render(\`<tr><th x-text="name"></th><td x-text="moons"></td></tr>\`);
}, { props });

define('planets', function (datas, render) {
  datas.planets = [
    { name: 'Venus', moons: 0 },
    { name: 'Earth', moons: 1 },
    { name: 'Mars', moons: 2 },
  ];

  render(\`
    <button x-on:click="planets.reverse()">Reverse</button>
    <table>
      <tbody>
        <x-planet x-for="p in planets" x-key="p.name" x-bind="p" />
      </tbody>
    </table>\`);
});
`,
  },
  {
    name: 'slots',
    title: 'Slots and events',
    markup: `<x-inbox></x-inbox>
`,
    script: `define('notice', function (datas, render, style) {
  style(($) => \`\${$} { padding: 0 1rem 1rem; border-left: 3px solid teal }\`);
  datas.dismiss = () => this.emit('dismiss');

  render(\`
    <aside>
      <h3><slot name="title">Notice</slot></h3>
      <p><slot></slot></p>
      <button x-on:click="dismiss">Dismiss</button>
    </aside>\`);
});

define('inbox', function (datas, render) {
  datas.sender = 'Ada';
  datas.unread = true;

  render(\`
    <x-notice x-if="unread" x-on:dismiss="unread = false">
      <span slot="title" x-text="From {sender}"></span>
      The engine is ready.
    </x-notice>
    <button x-else x-on:click="unread = true">Show it again</button>\`);
});
`,
  },
  {
    name: 'island',
    title: 'Island',
    markup: `<!-- Any server can write this. It starts at the first click or key. -->
<x-likes x-load="interaction" datas-count="41">
  <button x-on:click="count++" x-text="{count} likes">41 likes</button>
</x-likes>
`,
    script: `define('likes', function (datas, render) {
  console.log('The island has started.');
  // Binds the markup that is already there.
  render(datas.body);
});
`,
  },
  {
    name: 'store',
    title: 'Shared store',
    markup: `<x-product name="Tea"></x-product>
<x-product name="Scone"></x-product>
<x-basket></x-basket>
`,
    script: `import { define, defineStore } from 'hostless';

const useBasket = defineStore('basket', {
  state: () => ({ items: [] }),
  actions: {
    add(name) {
      this.items.push(name);
    },
  },
});

define('product', function (datas, render) {
  datas.basket = useBasket();
  render(\`<button x-on:click="basket.add(name)" x-text="Add {name}"></button>\`);
});

define('basket', function (datas, render) {
  datas.basket = useBasket();
  render(\`<p x-text="In the basket: {basket.items.join(', ') || 'nothing'}"></p>\`);
});
`,
  },
  {
    name: 'view',
    title: 'Render function',
    markup: `<x-stars></x-stars>
`,
    script: `import { define } from 'hostless';
import { html, view } from 'hostless/view';

define('stars', function (datas, render) {
  datas.score = 3;

  const star = (score) => html\`
    <button aria-label="Give \${score}" @click=\${() => (datas.score = score)}>
      \${score <= datas.score ? '★' : '☆'}
    </button>\`;

  render(view(() => html\`
    \${[1, 2, 3, 4, 5].map(star)}
    <p>\${datas.score} out of 5</p>\`));
});
`,
  },
];
