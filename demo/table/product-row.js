import { define } from '/dist/hostless.esm.js';

const money = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

const template = `
  <tr>
    <th scope="row" x-text="product.name"></th>
    <td class="muted" x-text="product.category"></td>
    <td class="number" x-text="product.price|money"></td>
    <td class="number">
      <span x-if="!product.stock" class="badge sold-out">Sold out</span>
      <span x-else-if="product.stock < 5" class="badge" x-text="{product.stock} left"></span>
      <span x-else x-text="product.stock"></span>
    </td>
    <td class="number">
      <button x-aria-label="Edit {product.name}" x-on:click="edit">Edit</button>
    </td>
  </tr>`;

define(
  'product-row',
  function (datas, render) {
    this.filter('money', money.format);
    datas.edit = () => this.emit('edit');
    render(template);
  },
  { props: { product: { type: Object, required: true } } },
);
