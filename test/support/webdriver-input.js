// Puppeteer's keyboard and mouse, as WebDriver actions.

const keyCodes = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};

const buttons = { left: 0, middle: 1, right: 2 };

function keyAction(type, key) {
  const value = keyCodes[key] ?? key.replace(/^(Key|Digit)(.)$/, (...m) => m[2].toLowerCase());
  if ([...value].length > 1) throw new Error(`No WebDriver code is listed for the key "${key}".`);
  return { type, value };
}

export function createKeyboard(send) {
  const perform = (actions) =>
    send('POST', '/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  const stroke = (key) => [keyAction('keyDown', key), keyAction('keyUp', key)];
  return {
    down: (key) => perform([keyAction('keyDown', key)]),
    up: (key) => perform([keyAction('keyUp', key)]),
    press: (key) => perform(stroke(key)),
    type: (text) => perform([...text].flatMap(stroke)),
  };
}

export function createMouse(send) {
  const perform = (...actions) =>
    send('POST', '/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  const move = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 });
  const change = (type, { button = 'left' } = {}) => ({ type, button: buttons[button] });
  return {
    move: (x, y) => perform(move(x, y)),
    down: (options) => perform(change('pointerDown', options)),
    up: (options) => perform(change('pointerUp', options)),
    click(x, y, options = {}) {
      const click = [change('pointerDown', options), change('pointerUp', options)];
      return perform(move(x, y), ...Array.from({ length: options.count ?? 1 }, () => click).flat());
    },
    reset: () => send('DELETE', '/actions'),
  };
}
