/** A click this many milliseconds after a release is not that release's. */
const longestClickDelay = 500;

/** Keeps the click that follows a release from the page. None may, so the release's target is not kept. */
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
