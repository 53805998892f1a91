// Events that lists, tabs and paged views share. Importing this only brings in their types.
export {};

declare global {
  interface HTMLElementEventMap {
    'u-current-changed': CustomEvent<{ readonly index: number; readonly item: unknown }>;
    'u-range-changed': CustomEvent<{ readonly start: number; readonly end: number }>;
    'u-reorder': CustomEvent<{ from: number; to: number; item: unknown }>;
  }
}
