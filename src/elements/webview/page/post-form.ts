/** Sends a form's data as it was submitted: by now the page may have disabled or emptied the form. */
export function postForm(
  page: Window,
  action: string,
  enctype: string | null,
  data: FormData,
): void {
  const form = page.document.createElement('form');
  Object.assign(form, { action, enctype, method: 'post', target: '_self', hidden: true });
  form.addEventListener('formdata', (event) => {
    event.stopPropagation();
    for (const [name, value] of data) event.formData.append(name, value);
  });
  page.document.documentElement.append(form);
  form.submit();
}
