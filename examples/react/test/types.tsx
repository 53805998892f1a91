// `npm run check` must accept the first line of each pair, and refuse the second.

export const cases = [
  <u-button variant="positive" form="editor" />,
  // @ts-expect-error: not a keyword of the property
  <u-button variant="loud" />,

  <u-list-view selection-mode="single" />,
  // @ts-expect-error: not a keyword of the attribute
  <u-list-view selection-mode="several" />,

  <u-slider max={10} min="1" />,
  // @ts-expect-error: not a number
  <u-slider max="ten" />,

  <u-list-view onu-range-changed={(event) => event.detail.start.toFixed()} />,
  // @ts-expect-error: not in the detail
  <u-list-view onu-range-changed={(event) => event.detail.first} />,

  <u-dialog onu-closed={(event) => event.currentTarget.titleText} />,
  // @ts-expect-error: not an event of this element
  <u-dialog oninvalid={() => undefined} />,

  <u-text-field hasClearButton={false} has-reveal-button="false" />,
  // @ts-expect-error: React would remove the attribute, which leaves the button on
  <u-text-field has-clear-button={false} />,

  <u-list-view currentIndex={3} />,
  // @ts-expect-error: read-only
  <u-list-view count={3} />,
];
