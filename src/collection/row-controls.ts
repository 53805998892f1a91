const controls =
  'a[href],button,input,select,textarea,label,summary,audio[controls],video[controls],' +
  '[contenteditable]:not([contenteditable=false])';

/** Whether an element answers clicks and keys by its nature. */
export function actsByItself(element: Element): boolean {
  return element.matches(controls) || 'formAssociated' in element.constructor;
}

/** Whether something in a row has its own use for a press, which is then no press on the row. */
export function isControl(element: Element): boolean {
  return actsByItself(element) || element.matches('[tabindex]:not([tabindex="-1"])');
}
