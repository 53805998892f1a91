import {
  largestAttachment,
  mostAttachments,
  statuses,
  type Issue,
  type IssueFields,
  type Status,
  type User,
} from '../model.js';
import { HttpError, textIn } from './http.js';
import { sampleIssues, users } from './sample-data.js';

/** The issues and their attachments, in memory. */
export class Issues {
  readonly #issues = new Map(sampleIssues(50_000).map((issue) => [String(issue.id), issue]));
  readonly #files = new Map<string, File>();
  #lastId = this.#issues.size;

  /** Oldest first. */
  get all(): Issue[] {
    return [...this.#issues.values()];
  }

  get(id: string): Issue {
    const issue = this.#issues.get(id);
    if (!issue) throw new HttpError(404, `There is no issue ${id}.`);
    return issue;
  }

  file(id: string): File {
    const file = this.#files.get(id);
    if (!file) throw new HttpError(404, 'There is no such attachment.');
    return file;
  }

  add(form: FormData, reporter: User): Issue {
    return this.#put({ ...this.#read(form), id: ++this.#lastId, reporter });
  }

  change(id: string, form: FormData): Issue {
    const issue = this.get(id);
    return this.#put({ ...issue, ...this.#read(form, issue) });
  }

  delete(id: string): Issue {
    const issue = this.get(id);
    this.#issues.delete(id);
    for (const attachment of issue.attachments) this.#files.delete(attachment.id);
    return issue;
  }

  #put(issue: Issue): Issue {
    this.#issues.set(String(issue.id), issue);
    return issue;
  }

  /** Checks a form and stores its files. */
  #read(form: FormData, old?: Issue): IssueFields {
    const files = form.getAll('files').filter((file) => file instanceof File && file.name !== '');
    const kept = old?.attachments.filter(({ id }) => form.getAll('kept').includes(id)) ?? [];
    const fields = {
      title: textIn(form, 'title'),
      description: textIn(form, 'description'),
      status: textIn(form, 'status') as Status,
      assignee: users.find(({ id }) => id === form.get('assignee')) ?? null,
      labels: form.getAll('labels').filter((label) => typeof label === 'string'),
      estimate: textIn(form, 'estimate') ? Number(form.get('estimate')) : null,
      due: textIn(form, 'due') || null,
      attachments: kept,
    };

    const errors = this.#errorsIn(fields, files as File[], old);
    if (Object.keys(errors).length > 0) throw new HttpError(422, 'It was not saved.', errors);

    for (const file of files as File[]) {
      const id = crypto.randomUUID();
      this.#files.set(id, file);
      kept.push({ id, name: file.name });
    }
    return fields;
  }

  #errorsIn(fields: IssueFields, files: readonly File[], old?: Issue): Record<string, string> {
    const { title, status, assignee, estimate, due, attachments } = fields;
    const errors: Record<string, string> = {};
    const twin = title !== old?.title && this.all.findLast((issue) => issue.title === title);
    if (twin) errors.title = `Issue ${twin.id} has this title already.`;
    if (!title) errors.title = 'Give it a title.';
    if (!statuses.includes(status)) errors.status = `Choose from ${statuses.join(', ')}.`;
    if (status === 'In progress' && !assignee) errors.assignee = 'Say who is working on it.';
    if (estimate !== null && !(estimate >= 0 && estimate <= 200))
      errors.estimate = 'Give from 0 to 200 hours.';
    if (due && new Date(due).toJSON() !== `${due}T00:00:00.000Z`) errors.due = 'Give a date.';
    if (files.some(({ size }) => size > largestAttachment)) errors.files = 'A file is too large.';
    if (attachments.length + files.length > mostAttachments)
      errors.files = `An issue can have ${mostAttachments} attachments at most.`;
    return errors;
  }
}
