import type { CDPSession, Page } from 'puppeteer-core';

const sessions = new WeakMap<Page, CDPSession>();

/** Puppeteer's own `setViewport()` also turns touch off in Chromium, which takes the mouse away. */
export async function resizeViewport(
  page: Page,
  size: { width: number; height: number },
): Promise<void> {
  const session = sessions.get(page) ?? (await page.createCDPSession());
  sessions.set(page, session);
  await session.send('Emulation.setDeviceMetricsOverride', {
    ...size,
    deviceScaleFactor: 1,
    mobile: false,
  });
}
