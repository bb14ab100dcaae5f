import { readingAt, regions } from './readings.js';

const { h, html, onMount, view } = Hostless;

const HEIGHT = 320;
const MARGIN = { top: 12, right: 16, bottom: 28, left: 40 };
const STEP = 100;
const SECONDS = 60;

/** Turns seconds ago and readings into coordinates. */
function createScale(width, highest) {
  const top = Math.max(STEP, Math.ceil(highest / STEP) * STEP);
  const right = width - MARGIN.right;
  const bottom = HEIGHT - MARGIN.bottom;
  const perSecond = (right - MARGIN.left) / SECONDS;
  return {
    top,
    x: (ago) => Math.round(right - ago * perSecond),
    y: (value) => Math.round(bottom - (value / top) * (bottom - MARGIN.top)),
    agoAt: (x) => Math.min(SECONDS, Math.max(0, Math.round((right - x) / perSecond))),
  };
}

// The builder: loops and conditions that emit elements as they go.
const axes =
  ({ top, x, y }) =>
  (_) => {
    for (let value = 0; value <= top; value += STEP) {
      _._svgLine({ class: 'grid', x1: x(SECONDS), x2: x(0), y1: y(value), y2: y(value) });
      _._svgText({ class: 'value', x: x(SECONDS) - 8, y: y(value) + 4 }, value);
    }
    for (let ago = 0; ago <= SECONDS; ago += 15) {
      _._svgText({ class: 'time', x: x(ago), y: HEIGHT - 6 }, ago ? `−${ago} s` : 'now');
    }
  };

// h(): data in, elements out.
function Line({ id, values, ago, scale: { x, y } }) {
  const points = values.map((value, index) => `${x(index)},${y(value)}`).join(' ');
  return h('g', { class: ['series', id] }, [
    h('polygon', { points: `${x(0)},${y(0)} ${points} ${x(SECONDS)},${y(0)}` }),
    h('polyline', { points }),
    h('circle', { cx: x(ago), cy: y(values[ago]), r: 5 }),
  ]);
}

// An ordinary component with a string template, which the view places like any element.
const RegionToggle = define(
  'region-toggle',
  function (datas, render) {
    datas.toggle = (event) => this.emit('switch', event.target.checked);
    render(`<label class="region">
      <input type="checkbox" x-checked="shown" x-on:change="toggle">
      <span x-text="name"></span>
      <strong x-text="reading"></strong>
    </label>`);
  },
  { props: { name: String, reading: Number, shown: Boolean } },
);

define('traffic-chart', function (datas, render) {
  datas.now = 0;
  datas.ago = 0;
  datas.width = 900;
  datas.hidden = {};
  datas.running = !matchMedia('(prefers-reduced-motion: reduce)').matches;

  onMount(() => {
    const timer = setInterval(() => datas.running && datas.now++, 1000);
    // The drawing takes its box's width, so that its labels keep their size on a phone.
    const observer = new ResizeObserver(([entry]) => (datas.width = entry.contentRect.width));
    observer.observe(this.ref('plot'));
    return () => {
      clearInterval(timer);
      observer.disconnect();
    };
  });

  function draw() {
    const { now, ago, width, hidden, running } = datas;
    const series = regions.map((region) => ({
      ...region,
      values: Array.from({ length: SECONDS + 1 }, (_, ago) => readingAt(region, now - ago)),
    }));
    const shown = series.filter(({ id }) => !hidden[id]);
    const scale = createScale(width, Math.max(...shown.flatMap(({ values }) => values)));
    const when = ago ? `${ago} s ago` : 'now';
    const point = ({ clientX, currentTarget }) =>
      (datas.ago = scale.agoAt(clientX - currentTarget.getBoundingClientRect().left));
    const toggles = series.map(({ id, name, values }) =>
      h(RegionToggle, {
        key: id,
        class: id,
        name,
        reading: values[ago],
        shown: !hidden[id],
        onSwitch: (event) => (hidden[id] = !event.detail),
      }),
    );

    // html: the markup that stays the same around it all.
    return html`<section class="card stack chart">
      <div class="row spread">
        <h2>Requests per second <span class="badge">${when}</span></h2>
        <button @click=${() => (datas.running = !running)}>${running ? 'Pause' : 'Resume'}</button>
      </div>
      <div class="regions" role="group" aria-label="Regions">${toggles}</div>
      <div ref="plot" @pointermove=${point} @pointerleave=${() => (datas.ago = 0)}>
        <svg viewBox="0 0 ${width} ${HEIGHT}" height=${HEIGHT} role="img"
          aria-label="The last minute in ${shown.map(({ name }) => name).join(', ') || 'no region'}">
          ${axes(scale)}
          <path class="cursor" d="M${scale.x(ago)} ${MARGIN.top} V${scale.y(0)}" />
          ${shown.map(({ id, values }) => h(Line, { key: id, id, values, ago, scale }))}
        </svg>
      </div>
      <input type="range" min=${-SECONDS} max="0" .value=${-ago} aria-label="Time"
        aria-valuetext=${when} @input=${(event) => (datas.ago = -event.target.value)}>
    </section>`;
  }

  render(view(draw));
});
