const checkedForm = 'form[method=dialog i]:not([novalidate])';

const formsIn = (element: Element): Element[] =>
  element.matches(checkedForm) ? [element] : [...element.querySelectorAll(checkedForm)];

/** The user could not correct a field that is out of sight, as in a closed dialog inside this one. */
const showsFault = (form: Element): boolean =>
  [...form.querySelectorAll(':invalid:not(fieldset)')].some((field) => field.checkVisibility());

/** Says whether the forms that would close a dialog are valid, and tells the user what is wrong if not. */
export function reportFormsIn(content: HTMLSlotElement): boolean {
  const form = content.assignedElements({ flatten: true }).flatMap(formsIn).find(showsFault);
  return !form || HTMLFormElement.prototype.reportValidity.call(form);
}
