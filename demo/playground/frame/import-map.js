// Lets a program import from the package by name, and get the copy that is already on the page.
{
  const source = `export const { ${Object.keys(Hostless)} } = Hostless;`;
  const address = `data:text/javascript,${encodeURIComponent(source)}`;
  const entries = ['', '/core', '/hydrate', '/router', '/view'];
  const imports = Object.fromEntries(entries.map((entry) => [`hostless${entry}`, address]));
  const map = document.createElement('script');
  map.type = 'importmap';
  map.textContent = JSON.stringify({ imports });
  document.head.append(map);
}
