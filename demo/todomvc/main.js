import { computed, define, effect } from '/dist/hostless.esm.js';
import { loadTodos, saveTodos } from './storage.js';
import './todo-item.js';

const filters = [
  { name: 'All', hash: '#/', accepts: () => true },
  { name: 'Active', hash: '#/active', accepts: (todo) => !todo.completed },
  { name: 'Completed', hash: '#/completed', accepts: (todo) => todo.completed },
];

const template = `
  <main class="todoapp" x-on:hashchange.window="readFilter">
    <header class="header">
      <h1>todos</h1>
      <input class="new-todo" placeholder="What needs to be done?" aria-label="New todo" autofocus
        x-model.trim="title" x-on:keydown.enter="add">
    </header>
    <template x-if="todos.length">
      <section class="main">
        <input id="toggle-all" class="toggle-all" type="checkbox"
          x-checked="!remaining" x-on:change="completeAll($el.checked)">
        <label for="toggle-all">Mark all as complete</label>
        <ul class="todo-list">
          <x-todo-item x-for="todo in shown" x-key="todo.id" x-todo="todo"
            x-on:remove="remove(todo)"/>
        </ul>
      </section>
      <footer class="footer">
        <span class="todo-count" role="status">
          <strong x-text="remaining"></strong>
          <span x-text="remaining === 1 ? 'item' : 'items'"></span> left
        </span>
        <ul class="filters">
          <li x-for="option in filters">
            <a x-href="option.hash" x-text="option.name" x-class="{ selected: option === filter }"
              x-aria-current="option === filter"></a>
          </li>
        </ul>
        <button class="clear-completed" x-if="remaining < todos.length"
          x-on:click="clearCompleted">Clear completed</button>
      </footer>
    </template>
  </main>`;

define('todo-app', (datas, render) => {
  datas.todos = loadTodos();
  datas.title = '';
  datas.filters = filters;
  datas.shown = computed(() => datas.todos.filter(datas.filter.accepts));
  datas.remaining = computed(() => datas.todos.filter((todo) => !todo.completed).length);
  let nextId = datas.todos.length;

  datas.add = () => {
    if (!datas.title) return;
    datas.todos.push({ id: nextId++, title: datas.title, completed: false });
    datas.title = '';
  };
  datas.remove = (todo) => (datas.todos = datas.todos.filter((other) => other !== todo));
  datas.clearCompleted = () => (datas.todos = datas.todos.filter((todo) => !todo.completed));
  datas.completeAll = (completed) => datas.todos.forEach((todo) => (todo.completed = completed));
  datas.readFilter = () => {
    datas.filter = filters.find(({ hash }) => hash === location.hash) ?? filters[0];
  };

  datas.readFilter();
  effect(() => saveTodos(datas.todos));
  render(template);
});
