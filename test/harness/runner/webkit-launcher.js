import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';
import { webDriverInput } from './webdriver-input.js';

// A virtual display has no graphics card, and emulating one would take a third of the time.
const displaySettings = { GDK_BACKEND: 'x11', WEBKIT_DISABLE_DMABUF_RENDERER: '1' };

// A page is gone before optimised code would repay its compiling.
const scriptSettings = { JSC_useDFGJIT: 'false' };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs WebKitGTK through WebDriver, on a virtual display. */
export class WebKitLauncher {
  name = 'WebKit';
  // With this type, the runner's mouse and keyboard commands go through getPage().
  type = 'puppeteer';

  #programs;
  #processes = [];
  #address;
  #starting;
  #active = new Set();
  #page = webDriverInput((...request) => this.#send(...request));

  constructor(xvfb, webDriver) {
    this.#programs = { xvfb, webDriver };
    process.once('exit', this.#kill);
  }

  async startSession(id, url) {
    await (this.#starting ??= this.#start());
    this.#active.add(id);
    await this.#send('POST', '/url', { url });
  }

  async stopSession(id) {
    this.#active.delete(id);
    try {
      await this.#send('POST', '/url', { url: 'about:blank' });
    } catch (error) {
      // A page that crashes takes the driver's session with it. Its file fails, and no other.
      this.#kill();
      this.#starting = undefined;
      throw error;
    }
    return {};
  }

  isActive(id) {
    return this.#active.has(id);
  }

  /** The runner asks when a page has gone silent, and would itself end on an error. */
  getBrowserUrl() {
    return this.#send('GET', '/url').catch(() => undefined);
  }

  getPage() {
    return this.#page;
  }

  async stop() {
    if (this.#processes.length === 0) return;
    try {
      await this.#send('DELETE', '');
    } finally {
      this.#kill();
    }
  }

  #kill = () => {
    // Each leads its own process group, and the driver's holds the browser too.
    for (const { pid, exitCode, signalCode } of this.#processes.splice(0).reverse()) {
      if (exitCode === null && signalCode === null) process.kill(-pid);
    }
  };

  #spawn(program, args, options) {
    const child = spawn(program, args, { detached: true, stdio: 'ignore', ...options });
    this.#processes.push(child);
    return child;
  }

  /** The display chooses its own number, so that browsers which start together cannot share one. */
  async #startDisplay() {
    const args = '-displayfd 1 -nolisten tcp -screen 0 1280x1024x24'.split(' ');
    const { stdout } = this.#spawn(this.#programs.xvfb, args, {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const [number] = await once(createInterface(stdout), 'line');
    return `:${number}`;
  }

  async #start() {
    const DISPLAY = await this.#startDisplay();
    const env = { ...process.env, DISPLAY, ...displaySettings, ...scriptSettings };
    const port = await freePort();
    this.#spawn(this.#programs.webDriver, ['--host=127.0.0.1', `--port=${port}`], { env });

    this.#address = `http://127.0.0.1:${port}`;
    await this.#untilListening();
    const { sessionId } = await this.#send('POST', '/session', { capabilities: {} });
    this.#address += `/session/${sessionId}`;
    await this.#send('POST', '/window/rect', { width: 900, height: 760 });
  }

  async #untilListening() {
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.#send('GET', '/status');
      } catch (error) {
        if (attempt === 300) throw new Error('WebKitWebDriver did not start.', { cause: error });
        await delay(100);
      }
    }
  }

  async #send(method, path, body) {
    const response = await fetch(this.#address + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}: ${value.message}`);
    return value;
  }
}
