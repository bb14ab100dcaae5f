import { teas } from './catalogue.js';
import { onMount } from './library.js';

const GRAMS_PER_CUP = 2.5;

export default function brewing(datas, render) {
  datas.teas = teas;
  datas.cups = 2;
  datas.grams = (tea) => datas.cups * GRAMS_PER_CUP * (tea.kind === 'Green' ? 1.2 : 1);
  datas.live = false;
  onMount(() => (datas.live = true));
  render(`
    <section id="brewing" class="card stack">
      <div class="row spread">
        <h2 x-text="Brewing {cups} {cups === 1 ? 'cup' : 'cups'}"></h2>
        <x-trigger name="media" />
      </div>
      <label class="row cups">
        Cups <input type="range" min="1" max="8" x-model="cups" x-disabled="!live">
      </label>
      <table>
        <thead>
          <tr><th>Tea</th><th class="number">Leaf</th><th class="number">Water</th><th class="number">Time</th></tr>
        </thead>
        <tbody>
          <tr x-for="tea, sku in teas" x-key="sku">
            <th scope="row" x-text="tea.name"></th>
            <td class="number" x-text="{grams(tea).toFixed(1)} g"></td>
            <td class="number" x-text="{tea.celsius} °C"></td>
            <td class="number" x-text="{tea.minutes} min"></td>
          </tr>
        </tbody>
      </table>
    </section>`);
}
