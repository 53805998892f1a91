import type { DataRequest } from 'suru-elements';
import type { Issue, Refusal, Slice, User } from '../model.js';

export class ApiError extends Error {
  constructor(
    message: string,
    readonly errors?: Refusal['errors'],
  ) {
    super(message);
  }
}

/** Fires `expired` when the server no longer knows the user. */
export const apiEvents = new EventTarget();

async function ask<Answer>(path: string, options?: RequestInit): Promise<Answer> {
  const response = await fetch(`/api${path}`, options).catch((error: unknown) => {
    throw options?.signal?.aborted ? error : new ApiError('The server cannot be reached.');
  });
  if (response.ok) return (await response.json()) as Answer;
  if (response.status === 401) apiEvents.dispatchEvent(new Event('expired'));
  const { message, errors } = (await response.json().catch(() => ({}))) as Partial<Refusal>;
  throw new ApiError(message ?? `The server answered ${response.status}.`, errors);
}

function search<Item>(path: string, request: DataRequest, filter = ''): Promise<Slice<Item>> {
  const { start, end, sort, filterText, signal } = request;
  const query = new URLSearchParams(filter);
  query.set('start', String(start));
  query.set('end', String(end));
  query.set('search', filterText);
  for (const { field, direction } of sort) query.append('sort', `${field} ${direction}`);
  return ask(`${path}?${query}`, { signal });
}

export const api = {
  user: (): Promise<User | null> => ask('/session'),
  signIn: (body: FormData): Promise<User> => ask('/session', { method: 'POST', body }),
  signOut: (): Promise<null> => ask('/session', { method: 'DELETE' }),
  users: (request: DataRequest): Promise<Slice<User>> => search('/users', request),
  issues: (request: DataRequest, filter: string): Promise<Slice<Issue>> =>
    search('/issues', request, filter),
  issue: (id: string, signal: AbortSignal): Promise<Issue> =>
    ask(`/issues/${encodeURIComponent(id)}`, { signal }),
  add: (form: FormData): Promise<Issue> => ask('/issues', { method: 'POST', body: form }),
  save: (id: number, form: FormData): Promise<Issue> =>
    ask(`/issues/${id}`, { method: 'PUT', body: form }),
  delete: (id: number): Promise<Issue> => ask(`/issues/${id}`, { method: 'DELETE' }),
};

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
