import { teas } from './catalogue.js';
import { defineStore } from './library.js';
import { addTins, toCookie } from './saved-basket.js';

/** One for each request on the server, handed over to the page, and shared by its islands. */
export const useBasket = defineStore('basket', {
  state: () => ({ counts: null }),
  getters: {
    lines: ({ counts }) =>
      Object.entries(counts ?? {}).map(([sku, count]) => ({
        sku,
        count,
        name: teas[sku].name,
        cents: teas[sku].cents * count,
      })),
    total() {
      return this.lines.reduce((sum, line) => sum + line.cents, 0);
    },
  },
  actions: {
    add(sku, amount) {
      this.counts ??= {};
      addTins(this.counts, sku, amount);
      document.cookie = toCookie(this.counts);
    },
  },
});
