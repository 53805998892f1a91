/** A feature of the platform, and where a text uses it. */
export interface Use {
  /** Its path in MDN's data, which may not have it. */
  readonly feature: string;
  readonly offset: number;
}
