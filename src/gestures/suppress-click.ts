/** A click this many milliseconds after a release is not that release's. */
const longestClickDelay = 500;

/**
 * Keeps the click that follows a release from the page. The listeners stay if no click comes, so
 * they hold only the release's time: the event itself would keep its target alive.
 */
export function suppressClick(view: Window, { timeStamp }: Event): void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const onClick = (click: MouseEvent): void => {
    // The keyboard and click() give no count of presses.
    if (click.detail === 0) return;
    listening.abort();
    if (click.timeStamp - timeStamp > longestClickDelay) return;
    click.preventDefault();
    click.stopImmediatePropagation();
  };
  view.addEventListener('click', onClick, options);
  view.addEventListener('pointerdown', () => listening.abort(), options);
}
