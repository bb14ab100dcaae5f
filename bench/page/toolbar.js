/** Every app has one button for each of these, with the name as its id. */
export const actionNames = ['create', 'createMany', 'append', 'update', 'swap', 'clear'];

/** The buttons as markup, for libraries that bind a handler by an attribute. */
export const toolbar = (attribute) =>
  actionNames
    .map((name) => `<button id="${name}" ${attribute}="${name}">${name}</button>`)
    .join('');
