/** Input that the runner's own commands lack: the wheel, and a whole stroke in one request. */
export function inputPlugin() {
  const commands = {
    wheel: ({ mouse }, delta) => mouse.wheel(delta),

    async 'mouse-stroke'({ mouse }, { points, lift }) {
      for (const [x, y] of points) await mouse.move(x, y);
      if (lift) await mouse.up();
    },
  };
  return {
    name: 'input',
    async executeCommand({ command, payload, session }) {
      if (!Object.hasOwn(commands, command)) return undefined;
      await commands[command](session.browser.getPage(session.id), payload);
      return true;
    },
  };
}
