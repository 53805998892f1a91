import type { ReactNode } from 'react';
import type { Status } from '../model.js';

const variants = { Open: 'information', 'In progress': 'warning', Closed: 'positive' } as const;

export function StatusBadge({ status }: { status: Status }): ReactNode {
  return <u-badge variant={variants[status]}>{status}</u-badge>;
}

export function LabelBadges({ labels }: { labels: readonly string[] }): ReactNode {
  return (
    <div className="row">
      {labels.map((label) => (
        <u-badge key={label}>{label}</u-badge>
      ))}
    </div>
  );
}
