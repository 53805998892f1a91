import type { User } from '../model.js';

/** The lists that the side navigation offers. */
export const views = [
  { name: '', title: 'All issues', icon: 'folder' },
  { name: 'mine', title: 'Assigned to me', icon: 'avatar-default' },
  { name: 'open', title: 'Open', icon: 'dialog-information', status: 'Open' },
  { name: 'closed', title: 'Closed', icon: 'object-select', status: 'Closed' },
] as const;

/** The title of the list that a page's query asks for, and the server's query for it. */
export function viewFor(query: URLSearchParams, user: User): { title: string; filter: string } {
  const view = views.find(({ name }) => name === query.get('view')) ?? views[0];
  const label = query.get('label');
  const filter = new URLSearchParams();
  if ('status' in view) filter.set('status', view.status);
  if (view.name === 'mine') filter.set('assignee', user.id);
  if (label) filter.set('label', label);
  return { title: label ? `Labelled ${label}` : view.title, filter: filter.toString() };
}
