// Test tools such as Playwright find what is in a dialog by the DOM, where slotted content lies in the
// host and not in its `<dialog>`. So the host of an open modal dialog has the role too. Assistive
// technology never meets that host, which is inert like all else outside the `<dialog>`.
import { keepAttributes } from '../dom/keep-attributes.js';

export type DialogRole = 'dialog' | 'alertdialog';

/** Gives a host the role and name of its dialog, or with `false`, takes them away. */
export function markDialogHost(host: Element, role: DialogRole | false, name: string): void {
  keepAttributes(host, { role, 'aria-label': !!role && !!name && name });
}

/**
 * The `role` of the `<dialog>` in such a host. A browser takes the first of these roles. Playwright
 * splits them only at spaces and so takes the last, which keeps it from counting the dialog twice.
 */
export function innerDialogRole(role: DialogRole): string {
  return `${role}\t${role} group`;
}
