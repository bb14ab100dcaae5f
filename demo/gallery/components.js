define('counter', (datas, render) => {
  datas.count = Number(datas.start);
  render(`
    <button x-on:click="count++"
      x-text="Clicked {count} times">
    </button>`);
});

// Shows its children, and beneath them their markup as it is now.
define('inspector', function (datas, render) {
  Hostless.onMount(() => {
    const stage = this.ref('stage');
    const read = () => (datas.markup = stage.innerHTML.trim());
    const observer = new MutationObserver(read);
    observer.observe(stage, { subtree: true, childList: true, characterData: true });
    read();
    return () => observer.disconnect();
  });
  render(`
    <div class="row spread">
      <p class="caption">The page holds</p>
      <div ref="stage"><slot></slot></div>
    </div>
    <pre><code id="held" x-text="markup"></code></pre>`);
});

define('demo-group', (datas, render) => {
  render(`
    <section class="stack">
      <h2 x-text="heading"></h2>
      <ul class="columns demos"><slot></slot></ul>
    </section>`);
});

define('demo-card', (datas, render) => {
  render(`
    <li class="card demo">
      <svg viewBox="0 0 24 24" aria-hidden="true"><use x-href="/gallery/icons.svg#{name}" /></svg>
      <h3><a x-href="/{name}/" x-text="heading"></a></h3>
      <p class="muted"><slot></slot></p>
      <p class="row"><code x-for="feature in uses.split(', ')" x-text="feature"></code></p>
    </li>`);
});
