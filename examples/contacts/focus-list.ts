/** The form goes when an edit ends, and would take the focus with it. */
export function focusList(): void {
  document.querySelector<HTMLElement>('u-list-view')?.focus();
}
