define('counter', function (datas, render, style) {
  style(($) => `${$} { font-variant-numeric: tabular-nums }`);
  datas.count = Number(datas.start);
  render(`<button class="primary" x-on:click="count++" x-text="Clicked {count} times"></button>`);
});

define('swatch', function (datas, render, style) {
  style(
    ($, bind) => `
      ${$} .sample {
        height: 4rem;
        border-radius: 0.5rem;
        background: hsl(${bind('hue')} 65% 55%);
      }`,
  );
  render(`
    <div class="stack">
      <div class="sample"></div>
      <label class="field">
        <span x-text="Hue: {hue}"></span>
        <input type="range" max="360" x-value="hue" x-on:input="hue = $el.value">
      </label>
    </div>`);
});

define('packing-list', function (datas, render, style) {
  style(
    ($) => `
      ${$} ul { margin: 0; padding: 0; list-style: none }
      ${$} li { padding: 0.4rem 0; border-bottom: 1px solid var(--border) }
      ${$} form input { flex: 1 1 8rem }
      ${$} .packed span { color: var(--muted); text-decoration: line-through }`,
  );

  datas.countPacked = () => datas.items.filter((item) => item.packed).length;
  datas.remove = (item) => datas.items.splice(datas.items.indexOf(item), 1);
  datas.add = () => {
    const field = this.ref('field');
    const name = field.value.trim();
    if (name) datas.items.push({ name, packed: false });
    field.value = '';
  };

  render(`
    <div class="stack">
      <form class="row" x-on:submit.prevent="add">
        <input ref="field" aria-label="New item" placeholder="What else?">
        <button class="primary">Add</button>
      </form>
      <ul>
        <x-for var="items" key="item">
          <li class="row spread" x-class="{ packed: item.packed }">
            <label class="row">
              <input type="checkbox" x-checked="item.packed" x-on:change="item.packed = $el.checked">
              <span x-text="item.name"></span>
            </label>
            <button x-aria-label="Remove {item.name}" x-on:click="remove(item)">Remove</button>
          </li>
        </x-for>
      </ul>
      <p class="muted" role="status">
        <x-if var="items.length"><span x-text="{countPacked()} of {items.length} packed"></span></x-if>
        <x-if var="!items.length"><span>Travelling light.</span></x-if>
      </p>
    </div>`);
});
