import { computed, define } from '/dist/hostless.esm.js';
import './modal.js';
import './product-row.js';
import { categories, products } from './products.js';

const columns = [
  { key: 'name', title: 'Product' },
  { key: 'category', title: 'Category' },
  { key: 'price', title: 'Price', isNumber: true },
  { key: 'stock', title: 'Stock', isNumber: true },
];

const template = `
  <section class="card stack" aria-label="Stock">
    <div class="row spread">
      <div class="row filters">
        <input type="search" aria-label="Search" placeholder="Search" x-model.trim="search">
        <select aria-label="Category" x-model="category">
          <option value="">All categories</option>
          <option x-for="name in categories" x-text="name"></option>
        </select>
        <label><input type="checkbox" x-model="inStockOnly"> In stock</label>
      </div>
      <p class="muted" role="status" x-text="{shown.length} of {products.length} products"></p>
    </div>
    <div class="scroller">
      <table>
        <thead>
          <tr>
            <th x-for="column in columns" scope="col" x-class="{ number: column.isNumber }"
              x-aria-sort="column === sorted ? direction : null">
              <button x-text="column.title" x-on:click="sortBy(column)"></button>
            </th>
            <th scope="col"><span class="visually-hidden">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          <x-product-row x-for="product in shown" x-key="product.id" x-product="product"
            x-transition="product" x-on:edit="edit(product)"/>
          <tr x-if="!shown.length"><td class="empty muted" colspan="5">No product matches.</td></tr>
        </tbody>
      </table>
    </div>
    <x-modal x-if="draft" x-teleport="#dialogs" x-transition="pop" heading="Edit product"
      x-on:dismiss="draft = null">
      <form class="stack" x-on:submit.prevent="save">
        <label class="field">Name
          <input name="name" required pattern=".*\\S.*" x-model.trim="draft.name">
        </label>
        <label class="field">Category
          <select name="category" x-model="draft.category">
            <option x-for="name in categories" x-text="name"></option>
          </select>
        </label>
        <label class="field">Price in euros
          <input name="price" type="number" min="0" step="0.01" required x-model="draft.price">
        </label>
        <label class="field">Stock
          <input name="stock" type="number" min="0" required x-model="draft.stock">
        </label>
        <div class="row">
          <button class="primary">Save</button>
          <button type="button" x-on:click="draft = null">Cancel</button>
        </div>
      </form>
    </x-modal>
  </section>`;

function compareBy({ key, isNumber }, direction) {
  const sign = direction === 'ascending' ? 1 : -1;
  return (one, other) =>
    sign * (isNumber ? one[key] - other[key] : one[key].localeCompare(other[key]));
}

define('stock-table', (datas, render) => {
  Object.assign(datas, { products, categories, columns, draft: null });
  Object.assign(datas, { search: '', category: '', inStockOnly: false });
  Object.assign(datas, { sorted: columns[0], direction: 'ascending' });

  const matches = ({ name, category, stock }) =>
    name.toLowerCase().includes(datas.search.toLowerCase()) &&
    (!datas.category || category === datas.category) &&
    (!datas.inStockOnly || stock > 0);
  datas.shown = computed(() =>
    datas.products.filter(matches).sort(compareBy(datas.sorted, datas.direction)),
  );

  datas.sortBy = (column) => {
    const turns = column === datas.sorted && datas.direction === 'ascending';
    datas.direction = turns ? 'descending' : 'ascending';
    datas.sorted = column;
  };
  datas.edit = (product) => (datas.draft = { ...product });
  datas.save = () => {
    const product = datas.products.find(({ id }) => id === datas.draft.id);
    Object.assign(product, datas.draft);
    datas.draft = null;
  };
  render(template);
});
