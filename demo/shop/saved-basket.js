import { teas } from './catalogue.js';

const MOST_TINS = 99;

/** Changes how many tins of a tea some counts hold. Unknown teas and amounts are passed over. */
export function addTins(counts, sku, amount) {
  if (!Object.hasOwn(teas, sku) || !Number.isInteger(amount)) return;
  const count = Math.min((counts[sku] ?? 0) + amount, MOST_TINS);
  if (count > 0) counts[sku] = count;
  else delete counts[sku];
}

export function toCookie(counts) {
  return `basket=${new URLSearchParams(Object.entries(counts))}; Path=/shop/; SameSite=Lax`;
}

export function fromCookies(header = '') {
  const counts = {};
  const saved = new URLSearchParams(/(?:^|; )basket=([^;]*)/.exec(header)?.[1]);
  for (const [sku, count] of saved) addTins(counts, sku, Number(count));
  return counts;
}
