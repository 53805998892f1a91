/** Says whether a page's markup is parsed and its module scripts have run. If not, it calls back when they have. */
export function afterScripts(page: Document, onReady: () => void): boolean {
  const [timing] = (page.defaultView?.performance.getEntriesByType('navigation') ??
    []) as PerformanceNavigationTiming[];
  const isReady =
    page.readyState === 'complete' ||
    (page.readyState === 'interactive' && timing?.domContentLoadedEventStart !== 0);
  if (!isReady) page.addEventListener('DOMContentLoaded', onReady, { once: true });
  return isReady;
}
