const buttons = { left: 0, middle: 1, right: 2 };

const keyCodes = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F2: '\uE032',
  F10: '\uE03A',
  Meta: '\uE03D',
};

/** The part of Puppeteer's `mouse` and `keyboard` that the runner uses, over WebDriver actions. */
export function webDriverInput(send) {
  const perform = (source) => send('POST', '/actions', { actions: [source] });
  const pointer = (...actions) => perform({ type: 'pointer', id: 'mouse', actions });
  const keys = (...actions) => perform({ type: 'key', id: 'keyboard', actions });

  let turns = 0;
  let position = { x: 0, y: 0 };
  const moveTo = (x, y) => ({ type: 'pointerMove', ...(position = { x, y }), duration: 0 });
  const button = (type, options) => ({ type, button: buttons[options?.button ?? 'left'] });
  const key = (type, name) => ({ type, value: keyCodes[name] ?? name });
  const stroke = (name) => [key('keyDown', name), key('keyUp', name)];

  return {
    mouse: {
      move: (x, y) => pointer(moveTo(x, y)),
      down: (options) => pointer(button('pointerDown', options)),
      up: (options) => pointer(button('pointerUp', options)),
      click: (x, y, options) =>
        pointer(moveTo(x, y), button('pointerDown', options), button('pointerUp', options)),
      wheel: ({ deltaX = 0, deltaY = 0 }) =>
        perform({
          type: 'wheel',
          // WebKit scrolls by the difference from a source's last turn, so each turn is a new source.
          id: `wheel-${++turns}`,
          actions: [{ type: 'scroll', ...position, deltaX, deltaY }],
        }),
      reset: () => send('DELETE', '/actions'),
    },
    keyboard: {
      down: (name) => keys(key('keyDown', name)),
      up: (name) => keys(key('keyUp', name)),
      press: (name) => keys(...stroke(name)),
      type: (text) => keys(...[...text].flatMap(stroke)),
    },
  };
}
