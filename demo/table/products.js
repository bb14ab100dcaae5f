export const categories = ['Coffee', 'Equipment', 'Tea'];

export const products = [
  ['Assam breakfast', 'Tea', 7.5, 42],
  ['Burr grinder', 'Equipment', 89, 4],
  ['Decaf blend', 'Coffee', 11, 18],
  ['Espresso roast', 'Coffee', 12.5, 120],
  ['Gooseneck kettle', 'Equipment', 54, 0],
  ['Jasmine pearls', 'Tea', 16, 9],
  ['Paper filters', 'Equipment', 4.25, 230],
  ['Sencha', 'Tea', 9.75, 27],
  ['Yirgacheffe', 'Coffee', 14.5, 3],
].map(([name, category, price, stock], id) => ({ id, name, category, price, stock }));
