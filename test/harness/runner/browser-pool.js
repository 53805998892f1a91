/**
 * Runs sessions side by side, each in a browser of its own. Tests mostly wait for frames, but pages
 * of one browser cannot share that time: they would share its focus, pointer and clipboard too.
 */
export class BrowserPool {
  // With this type, the runner's mouse and keyboard commands go through getPage().
  type = 'puppeteer';

  #all;
  #idle;
  #bySession = new Map();

  /** @param launchers Each starts its browser with its first session. */
  constructor(launchers) {
    this.#all = launchers;
    this.#idle = [...launchers];
    this.name = launchers[0].name;
    this.concurrency = launchers.length;
  }

  startSession(id, url) {
    this.#bySession.set(id, this.#idle.pop());
    return this.#bySession.get(id).startSession(id, url);
  }

  async stopSession(id) {
    const launcher = this.#bySession.get(id);
    try {
      return launcher.isActive(id) ? await launcher.stopSession(id) : {};
    } finally {
      this.#bySession.delete(id);
      this.#idle.push(launcher);
    }
  }

  isActive(id) {
    return this.#bySession.has(id);
  }

  getBrowserUrl(id) {
    return this.#launcherOf(id).getBrowserUrl(id);
  }

  getPage(id) {
    return this.#launcherOf(id).getPage(id);
  }

  async stop() {
    await Promise.all(this.#all.map((launcher) => launcher.stop()));
  }

  #launcherOf(id) {
    return this.#bySession.get(id) ?? this.#all[0];
  }
}
