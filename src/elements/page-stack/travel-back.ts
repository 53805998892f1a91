/** The part of the Navigation API that is used here. */
interface Navigation {
  readonly currentEntry: { readonly index: number } | null;
  entries(): { readonly key: string; readonly sameDocument: boolean }[];
  traverseTo(key: string): { readonly committed: Promise<unknown> };
}

/** Goes back by as many of some steps as it can without leaving the document. */
export function travelBack(view: Window, steps: number, onCannot: () => void): void {
  const { navigation } = view as { navigation?: Navigation };
  if (steps <= 0) {
    onCannot();
  } else if (navigation?.currentEntry) {
    // A full history in Chromium may drop this document's entries before older ones.
    const behind = navigation.entries().slice(0, navigation.currentEntry.index);
    const target = behind.slice(-steps).find(({ sameDocument }) => sameDocument);
    if (target) navigation.traverseTo(target.key).committed.catch(onCannot);
    else onCannot();
  } else {
    view.history.go(-steps);
  }
}
