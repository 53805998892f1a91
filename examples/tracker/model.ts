// What the server and the application agree on.

export const statuses = ['Open', 'In progress', 'Closed'] as const;
export const knownLabels = ['accessibility', 'bug', 'design', 'docs', 'performance'];
export const largestAttachment = 2_000_000;
export const mostAttachments = 5;

export type Status = (typeof statuses)[number];

export interface User {
  readonly id: string;
  readonly name: string;
}

export interface Attachment {
  readonly id: string;
  readonly name: string;
}

/** What the user can change. */
export interface IssueFields {
  readonly title: string;
  readonly description: string;
  readonly status: Status;
  readonly assignee: User | null;
  readonly labels: string[];
  /** In hours. */
  readonly estimate: number | null;
  /** Such as `2027-03-14`. */
  readonly due: string | null;
  readonly attachments: readonly Attachment[];
}

export interface Issue extends IssueFields {
  readonly id: number;
  readonly reporter: User;
}

export interface Slice<Item> {
  readonly items: Item[];
  readonly count: number;
}

/** The body of an answer that is not a success. */
export interface Refusal {
  readonly message: string;
  /** Messages by the names of the fields at fault. */
  readonly errors?: Record<string, string>;
}
