function shownInBody({ body }: Document): Element[] {
  return [...body.children].filter((child) => child.checkVisibility({ visibilityProperty: true }));
}

/**
 * Other libraries put a popup, such as a date picker's calendar, at the end of `<body>`. A press
 * that was meant for it must not close the dialog or the popover that holds its field.
 *
 * Gives a function that lists those which have appeared since this call.
 */
export function watchForeignPopups(page: Document): () => Element[] {
  const before = new Set(shownInBody(page));
  return () =>
    shownInBody(page).filter(
      (child) => !before.has(child) && /absolute|fixed/.test(getComputedStyle(child).position),
    );
}
