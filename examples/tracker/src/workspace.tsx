import { useReducer, useRef, useState, type ReactNode } from 'react';
import type { PageStack, SideNav } from 'suru-elements';
import type { User } from '../model.js';
import { Navigation } from './navigation.js';
import { EditIssue, NewIssue } from './pages/edit-issue.js';
import { IssueDetails } from './pages/issue-details.js';
import { IssueList } from './pages/issue-list.js';
import { NotFound } from './pages/not-found.js';
import { Route } from './route.js';
import { WorkspaceContext, type WorkspaceValue } from './workspace-context.js';

/** All that a user who has signed in sees, and its addresses. */
export function Workspace({ user, settings }: { user: User; settings: ReactNode }): ReactNode {
  const stack = useRef<PageStack>(null);
  const nav = useRef<SideNav>(null);
  const [isNavHidden, setIsNavHidden] = useState(false);
  const [revision, refresh] = useReducer((count: number) => count + 1, 0);
  const workspace: WorkspaceValue = {
    user,
    revision,
    refresh,
    navigate: (address, options) => stack.current?.navigate(address, options),
    goUp: () => stack.current?.pop(),
  };

  return (
    <WorkspaceContext value={workspace}>
      <u-main-view>
        <Navigation ref={nav} onCollapsedChanged={setIsNavHidden} />
        <u-page-stack ref={stack} routing="path" role="main">
          <Route path="/">
            {({ query }) => (
              <IssueList
                query={query}
                onMenu={isNavHidden ? () => nav.current?.show() : undefined}
              />
            )}
          </Route>
          <Route path="/issues/new" contentWidth={90}>
            {() => <NewIssue />}
          </Route>
          <Route path="/issues/:id" contentWidth={90}>
            {({ params: { id = '' } }) => <IssueDetails id={id} />}
          </Route>
          <Route path="/issues/:id/edit" contentWidth={90}>
            {({ params: { id = '' } }) => <EditIssue id={id} />}
          </Route>
          <Route path="/settings" contentWidth={60}>
            {() => settings}
          </Route>
          <Route path="*">{() => <NotFound />}</Route>
        </u-page-stack>
      </u-main-view>
    </WorkspaceContext>
  );
}
