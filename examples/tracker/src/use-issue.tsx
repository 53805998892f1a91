import { useEffect, useState, type ReactNode } from 'react';
import type { Issue } from '../model.js';
import { api, messageOf } from './api.js';
import { useWorkspace } from './workspace-context.js';

/** Fetches an issue. Until it has come, `placeholder` shows the wait or the failure. */
export function useIssue(id: string, isWanted = true): { issue?: Issue; placeholder: ReactNode } {
  const { revision, refresh } = useWorkspace();
  const [issue, setIssue] = useState<Issue>();
  const [failure, setFailure] = useState('');

  useEffect(() => {
    if (!isWanted) return undefined;
    const request = new AbortController();
    api.issue(id, request.signal).then(setIssue, (error: unknown) => {
      if (!request.signal.aborted) setFailure(messageOf(error));
    });
    return () => request.abort();
  }, [id, isWanted, revision]);

  const placeholder = failure ? (
    <u-empty-state iconName="dialog-warning" titleText="It cannot be shown" text={failure}>
      <u-button slot="actions" onClick={refresh}>
        Try again
      </u-button>
    </u-empty-state>
  ) : (
    <u-skeleton lines={6} />
  );
  return { issue, placeholder };
}
