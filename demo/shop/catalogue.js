const tea = (name, kind, notes, cents, celsius, minutes) => ({
  name,
  kind,
  notes,
  cents,
  celsius,
  minutes,
});

export const teas = {
  sencha: tea('Spring Sencha', 'Green', 'Cut grass, sea air and a sweet finish.', 950, 70, 1),
  assam: tea('Golden Assam', 'Black', 'Malt and dark honey. Takes milk well.', 780, 95, 4),
  oolong: tea('Roasted Oolong', 'Oolong', 'Toasted grain, apricot and warm stone.', 1240, 90, 3),
  peony: tea('White Peony', 'White', 'Melon, hay and the lightest of bodies.', 1100, 80, 4),
  hibiscus: tea('Hibiscus', 'Herbal', 'Sharp as cranberry. Good over ice.', 620, 100, 5),
  bergamot: tea('Earl Grey', 'Black', 'Bright bergamot on a brisk Ceylon leaf.', 720, 95, 3),
};

export const money = (cents) => `€${(cents / 100).toFixed(2)}`;
