/** The markup of a list that is long enough to scroll. */
export function rows(count: number): string {
  const row = (index: number): string =>
    `<u-listitem-layout title-text="Row ${index + 1}"></u-listitem-layout>`;
  return `<div class="rows">${Array.from({ length: count }, (_, index) => row(index)).join('')}</div>`;
}
