import { useState, type ReactNode } from 'react';
import { showConfirm } from 'suru-elements/dialog.js';
import { showToast } from 'suru-elements/toast.js';
import type { Issue } from '../../model.js';
import { api, messageOf } from '../api.js';
import { LabelBadges, StatusBadge } from '../badges.js';
import { Header } from '../header.js';
import { useIssue } from '../use-issue.js';
import { useWorkspace } from '../workspace-context.js';

const days = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
const hours = new Intl.NumberFormat('en-GB', { style: 'unit', unit: 'hour', unitDisplay: 'long' });

export function IssueDetails({ id }: { id: string }): ReactNode {
  const { navigate, goUp, refresh } = useWorkspace();
  const [isDeleted, setIsDeleted] = useState(false);
  const { issue, placeholder } = useIssue(id, !isDeleted);

  async function remove(action: Element): Promise<void> {
    const options = { acceptText: 'Delete', rejectText: 'Keep', destructive: true };
    if (!issue || !(await showConfirm(`Delete issue ${id} for everyone?`, options))) return;
    try {
      await api.delete(issue.id);
      setIsDeleted(true);
      // The user may have gone to another page meanwhile.
      if (action.isConnected && !action.closest('[inert]')) goUp();
      refresh();
      void showToast(`Issue ${id} was deleted`);
    } catch (error) {
      void showToast(messageOf(error), { variant: 'negative' });
    }
  }

  return (
    <>
      <Header title={`Issue ${id}`}>
        <u-action
          text="Edit"
          iconName="document-edit"
          disabled={!issue}
          onu-triggered={() => navigate(`/issues/${id}/edit`)}
        />
        <u-action
          text="Delete"
          iconName="edit-delete"
          disabled={!issue}
          onu-triggered={({ target }) => void remove(target as Element)}
        />
      </Header>
      {issue ? <Summary issue={issue} /> : placeholder}
    </>
  );
}

function Summary({ issue }: { issue: Issue }): ReactNode {
  const { title, description, status, labels, reporter, assignee, estimate, due } = issue;
  const facts = [
    ['avatar-default', 'Assignee', assignee?.name ?? 'Nobody'],
    ['x-office-calendar', 'Due', due ? days.format(new Date(due)) : 'No date'],
    ['alarm', 'Estimate', estimate === null ? 'None' : hours.format(estimate)],
  ];
  return (
    <u-form-layout columns={3} minimumColumnWidth={26}>
      <h2 className="written">{title}</h2>
      <div className="row" data-wide>
        <StatusBadge status={status} />
        <LabelBadges labels={labels} />
      </div>
      <u-card data-wide>
        <div className="row" slot="header">
          <u-avatar name={reporter.name} aria-hidden="true" />
          <b>{reporter.name}</b> reported
        </div>
        <div className="written">{description || 'There is no description.'}</div>
        {issue.attachments.map(({ id, name }) => (
          <u-button
            key={id}
            slot="actions"
            iconName="mail-attachment"
            href={`/api/attachments/${id}`}
            download={name}
            text={name}
          />
        ))}
      </u-card>
      {facts.map(([icon, name, value]) => (
        <u-listitem-layout key={name} titleText={value} subtitleText={name}>
          <u-icon slot="leading" name={icon} />
        </u-listitem-layout>
      ))}
    </u-form-layout>
  );
}
