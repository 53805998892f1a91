import type { ReactNode } from 'react';
import { api } from '../api.js';
import { Header } from '../header.js';
import { useIssue } from '../use-issue.js';
import { useWorkspace } from '../workspace-context.js';
import { IssueForm } from './issue-form.js';

export function NewIssue(): ReactNode {
  const { navigate } = useWorkspace();
  return (
    <>
      <Header title="New issue" />
      <IssueForm
        send={api.add}
        onSaved={({ id }) => navigate(`/issues/${id}`, { replace: true })}
      />
    </>
  );
}

export function EditIssue({ id }: { id: string }): ReactNode {
  const { goUp } = useWorkspace();
  const { issue, placeholder } = useIssue(id);
  return (
    <>
      <Header title={`Edit issue ${id}`} />
      {issue ? (
        <IssueForm issue={issue} send={(form) => api.save(issue.id, form)} onSaved={goUp} />
      ) : (
        placeholder
      )}
    </>
  );
}
