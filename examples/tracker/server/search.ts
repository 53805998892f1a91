import type { Issue, Slice, User } from '../model.js';
import { HttpError } from './http.js';
import { users } from './sample-data.js';

const longestSlice = 500;

const sortKeys = new Map<string, (issue: Issue) => string | number | null>([
  ['id', ({ id }) => id],
  ['title', ({ title }) => title.toLowerCase()],
  ['status', ({ status }) => status],
  ['assignee.name', ({ assignee }) => assignee?.name ?? null],
  ['estimate', ({ estimate }) => estimate],
  ['due', ({ due }) => due],
]);

function sliceOf<Item>(items: readonly Item[], query: URLSearchParams): Slice<Item> {
  const [start, end] = [Number(query.get('start')), Number(query.get('end') ?? NaN)];
  if (!(start >= 0 && end >= start && end - start <= longestSlice))
    throw new HttpError(400, `Give a start and an end, at most ${longestSlice} apart.`);
  return { items: items.slice(start, end), count: items.length };
}

function matcherFor(query: URLSearchParams): (text: string) => boolean {
  const words = (query.get('search') ?? '').toLowerCase().split(/\s+/);
  return (text) => words.every((word) => text.toLowerCase().includes(word));
}

/** An order is such as `due descending`. Issues with no value come last either way. */
function sortedBy(issues: readonly Issue[], order: string): Issue[] {
  const [field = '', direction] = order.split(' ');
  const keyOf = sortKeys.get(field);
  if (!keyOf) throw new HttpError(400, `Issues cannot be sorted by "${field}".`);
  const sign = direction === 'descending' ? -1 : 1;
  return issues
    .map((issue) => ({ issue, key: keyOf(issue) }))
    .sort(({ key: first }, { key: second }) =>
      first === null || second === null
        ? Number(first === null) - Number(second === null)
        : sign * (Number(first > second) - Number(first < second)),
    )
    .map(({ issue }) => issue);
}

export function searchIssues(issues: readonly Issue[], query: URLSearchParams): Slice<Issue> {
  const [status, assignee, label] = ['status', 'assignee', 'label'].map((name) => query.get(name));
  const matches = matcherFor(query);
  const found = issues.filter(
    (issue) =>
      (!status || issue.status === status) &&
      (!assignee || issue.assignee?.id === assignee) &&
      (!label || issue.labels.includes(label)) &&
      matches(`#${issue.id} ${issue.title} ${issue.assignee?.name ?? ''}`),
  );
  // Sorting is stable, so the order that counts most goes last. Failing any, the newest is first.
  return sliceOf(query.getAll('sort').reduceRight(sortedBy, found.reverse()), query);
}

export function searchUsers(query: URLSearchParams): Slice<User> {
  const matches = matcherFor(query);
  return sliceOf(
    users.filter(({ name }) => matches(name)),
    query,
  );
}
