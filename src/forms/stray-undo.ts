/** A browser's Undo goes to the input that was edited last, though the user has left it and may not even see it. */
export function refuseStrayUndo(field: HTMLElement): void {
  field.addEventListener('beforeinput', (event) => {
    if (event.inputType.startsWith('history') && !field.matches(':focus-within'))
      event.preventDefault();
  });
}
