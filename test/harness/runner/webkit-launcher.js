import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { webDriverInput } from './webdriver-input.js';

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
  #driver;
  #address;
  #starting;
  #active = new Set();
  #page = webDriverInput((...request) => this.#send(...request));

  constructor(xvfbRun, webDriver) {
    this.#programs = { xvfbRun, webDriver };
  }

  async startSession(id, url) {
    await (this.#starting ??= this.#start());
    this.#active.add(id);
    await this.#send('POST', '/url', { url });
  }

  async stopSession(id) {
    this.#active.delete(id);
    await this.#send('POST', '/url', { url: 'about:blank' });
    return {};
  }

  startDebugSession() {
    throw new Error('WebKit runs on a virtual display. Debug in Chromium or Firefox.');
  }

  isActive(id) {
    return this.#active.has(id);
  }

  getBrowserUrl() {
    return this.#send('GET', '/url');
  }

  getPage() {
    return this.#page;
  }

  async stop() {
    if (!this.#driver) return;
    try {
      await this.#send('DELETE', '');
    } finally {
      this.#kill();
    }
  }

  #kill = () => {
    // The driver leads its own process group, which holds the display and the browser too.
    if (this.#driver?.exitCode === null) process.kill(-this.#driver.pid);
    this.#driver = undefined;
  };

  async #start() {
    const port = await freePort();
    const { xvfbRun, webDriver } = this.#programs;
    const display = ['--auto-servernum', '--server-args=-screen 0 1280x1024x24'];
    this.#driver = spawn(xvfbRun, [...display, webDriver, '--host=127.0.0.1', `--port=${port}`], {
      detached: true,
      stdio: 'ignore',
    });
    process.once('exit', this.#kill);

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
