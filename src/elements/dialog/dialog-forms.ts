const checkedForm = 'form[method=dialog i]:not([novalidate])';

const formsIn = (element: Element): Element[] =>
  element.matches(checkedForm) ? [element] : [...element.querySelectorAll(checkedForm)];

/** The form itself may have no box. */
const isShown = (form: Element): boolean =>
  [...form.querySelectorAll('*')].some((inner) => inner.checkVisibility());

/** Says whether the forms that would close a dialog are valid, and tells the user what is wrong if not. */
export function reportFormsIn(content: HTMLSlotElement): boolean {
  // The user could not correct a form that is out of sight, as in a closed dialog inside this one.
  const forms = content.assignedElements({ flatten: true }).flatMap(formsIn).filter(isShown);
  return forms.every((form) => HTMLFormElement.prototype.reportValidity.call(form));
}
