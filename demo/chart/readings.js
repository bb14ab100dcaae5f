export const regions = [
  { id: 'europe', name: 'Europe', level: 290, period: 7 },
  { id: 'americas', name: 'Americas', level: 190, period: 5 },
  { id: 'asia', name: 'Asia', level: 100, period: 9 },
];

/** Made-up requests per second: waves that do not line up, so that they look like traffic. */
export function readingAt({ level, period }, second) {
  const wave = (length) => Math.sin(second / length + level);
  const swing = 0.24 * wave(period) + 0.08 * wave(period / 3.1) + 0.03 * wave(0.7);
  return Math.round(level * (1 + swing));
}
