import { define, nextTick } from '/dist/hostless.esm.js';

const template = `
  <li x-class="{ completed: todo.completed, editing: editing }">
    <div class="view">
      <input class="toggle" type="checkbox" ref="toggle" x-aria-label="todo.title"
        x-model="todo.completed" x-on:keydown.enter.prevent="edit">
      <label x-text="todo.title" x-on:dblclick="edit"></label>
      <button class="destroy" x-aria-label="Delete {todo.title}" x-on:click="remove"></button>
    </div>
    <input class="edit" aria-label="Edit todo" ref="field" x-if="editing" x-model.trim="draft"
      x-on:blur="save" x-on:keydown.enter="save; refocus" x-on:keydown.escape="cancel; refocus">
  </li>`;

define(
  'todo-item',
  function (datas, render) {
    datas.editing = false;
    datas.draft = '';
    datas.remove = () => this.emit('remove');
    datas.refocus = () => nextTick(() => this.ref('toggle')?.focus());
    datas.cancel = () => (datas.editing = false);
    datas.edit = () => {
      datas.draft = datas.todo.title;
      datas.editing = true;
      nextTick(() => this.ref('field').focus());
    };
    datas.save = () => {
      datas.editing = false;
      if (datas.draft) datas.todo.title = datas.draft;
      else datas.remove();
    };
    render(template);
  },
  { props: { todo: { type: Object, required: true } } },
);
