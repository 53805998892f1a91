/** `/mail`, `/mail/` and `/mail/index.html` are one page. */
function pathOf({ pathname }: URL): string {
  return pathname.replace(/\/(index\.html?)?$/, '');
}

/** A section holds the pages below it. The root would hold them all, so it is only itself. */
function holds(section: string, page: string): boolean {
  return page === section || (/[^#/]/.test(section) && page.startsWith(`${section}/`));
}

/** How much of the page's address a link spells out, or -1 if it leads elsewhere. */
function closeness(link: URL, page: URL): number {
  const leadsHere =
    link.protocol === page.protocol &&
    link.host === page.host &&
    holds(pathOf(link), pathOf(page)) &&
    [...link.searchParams].every(([name, value]) =>
      page.searchParams.getAll(name).includes(value),
    ) &&
    (!link.hash ||
      holds(link.hash, (page.hash || '#/').split('?')[0] as string) ||
      link.hash === page.hash);
  return leadsHere ? pathOf(link).length + link.search.length + link.hash.length : -1;
}

/** The index of the address that best stands for a page, or -1. */
export function closestAddress(addresses: readonly string[], page: URL): number {
  const scores = addresses.map((address) =>
    URL.canParse(address) ? closeness(new URL(address), page) : -1,
  );
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  return scores.indexOf(best);
}
