import { useCallback, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { DataSource, SortOrder, TableView as Table } from 'suru-elements';
import { TableView, type Column } from 'suru-elements/react';
import type { Issue } from '../../model.js';
import { api } from '../api.js';
import { LabelBadges, StatusBadge } from '../badges.js';
import { Header } from '../header.js';
import { viewFor } from '../views.js';
import { useWorkspace } from '../workspace-context.js';

const columns: Column<Issue>[] = [
  { field: 'title', titleText: 'Title', sortable: true },
  { field: 'id', titleText: 'No.', width: 80, sortable: true },
  {
    field: 'status',
    titleText: 'Status',
    width: 120,
    sortable: true,
    renderCell: ({ status }) => <StatusBadge status={status} />,
  },
  {
    field: 'labels',
    titleText: 'Labels',
    width: 210,
    renderCell: ({ labels }) => <LabelBadges labels={labels} />,
  },
  { field: 'assignee.name', titleText: 'Assignee', width: 150, sortable: true },
  { field: 'due', titleText: 'Due', format: 'date', width: 120, sortable: true },
];

/** In the address, a sort is such as `status,-due`. */
function parseSort(text: string): SortOrder[] {
  const orders = text.split(',').map((part): SortOrder => {
    const direction = part.startsWith('-') ? 'descending' : 'ascending';
    return { field: part.replace(/^-/, ''), direction };
  });
  return orders.filter(({ field }) =>
    columns.some((each) => each.sortable && each.field === field),
  );
}

function formatSort(sort: readonly SortOrder[]): string {
  return sort.map(({ field, direction }) => (direction === 'ascending' ? '' : '-') + field).join();
}

interface IssueListProps {
  /** It holds the view, the search and the sort, so that a link or a reload keeps them. */
  readonly query: URLSearchParams;
  /** Given while the side navigation is out of sight. */
  readonly onMenu?: () => void;
}

export function IssueList({ query, onMenu }: IssueListProps): ReactNode {
  const { user, revision, navigate } = useWorkspace();
  const table = useRef<Table>(null);
  const [count, setCount] = useState<number>();
  const { title, filter } = viewFor(query, user);
  const [search, sortText] = [query.get('search') ?? '', query.get('sort') ?? ''];
  const sort = useMemo(() => parseSort(sortText), [sortText]);
  const issues = useCallback<DataSource<Issue>>((request) => api.issues(request, filter), [filter]);

  useEffect(() => {
    if (revision > 0) table.current?.reload();
  }, [revision]);

  function setParameter(name: string, value: string): void {
    const next = new URLSearchParams(query);
    if (value) next.set(name, value);
    else next.delete(name);
    navigate(next.size > 0 ? `/?${next}` : '/', { replace: true });
  }

  return (
    <>
      <Header
        title={title}
        subtitle={count === undefined ? '' : `${count.toLocaleString('en')} found`}
      >
        {onMenu && (
          <u-action
            slot="leading-actions"
            text="Menu"
            iconName="open-menu"
            onu-triggered={onMenu}
          />
        )}
        <u-text-field
          slot={onMenu ? 'extension' : ''}
          type="search"
          aria-label="Search"
          placeholder="Search"
          value={search}
          onInput={({ currentTarget }) => setParameter('search', currentTarget.value)}
        />
        <u-action
          text="New issue"
          iconName="list-add"
          onu-triggered={() => navigate('/issues/new')}
        />
      </Header>
      <TableView
        ref={table}
        aria-label={title}
        columns={columns}
        dataSource={issues}
        keyOf="id"
        filterText={search}
        sort={sort}
        saveState={`${user.id}/list/${filter}`}
        onu-sort-changed={({ detail }) => setParameter('sort', formatSort(detail.sort))}
        onu-loaded={({ detail }) => setCount(detail.count)}
        onu-activated={({ detail }) => navigate(`/issues/${detail.item.id}`)}
      >
        <u-empty-state slot="empty" iconName="system-search" titleText="No issues match" />
      </TableView>
    </>
  );
}
