const { computed, defineStore, effect, reactive } = Hostless;

const STORAGE_KEY = 'tea-shop-basket';

export const useBasket = defineStore('basket', () => {
  const lines = reactive(JSON.parse(sessionStorage.getItem(STORAGE_KEY)) ?? []);
  effect(() => sessionStorage.setItem(STORAGE_KEY, JSON.stringify(lines)));
  const lineOf = (tea) => lines.find((line) => line.tea.id === tea.id);

  return {
    lines,
    count: computed(() => lines.reduce((sum, line) => sum + line.quantity, 0)),
    total: computed(() => lines.reduce((sum, line) => sum + line.quantity * line.tea.price, 0)),
    quantityOf: (tea) => lineOf(tea)?.quantity ?? 0,
    add(tea, quantity = 1) {
      if (!lineOf(tea)) lines.push({ tea, quantity: 0 });
      const line = lineOf(tea);
      line.quantity += quantity;
      if (line.quantity < 1) lines.splice(lines.indexOf(line), 1);
    },
  };
});

export const useServer = defineStore('server', {
  state: () => ({ isDown: false }),
  actions: {
    async get(path, signal) {
      const response = await fetch(`/app/api/${path}${this.isDown ? '?fail' : ''}`, { signal });
      const body = await response.json();
      if (!response.ok) throw new Error(body.message);
      return body;
    },
  },
});
