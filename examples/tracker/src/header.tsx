import type { ReactNode } from 'react';

interface HeaderProps {
  readonly title: string;
  readonly subtitle?: string;
  readonly children?: ReactNode;
}

/** A page's header. The browser's tab has the title of the one that React mounted last. */
export function Header({ title, subtitle, children }: HeaderProps): ReactNode {
  return (
    <u-page-header slot="header" titleText={title} subtitleText={subtitle}>
      <title>{`${title} – Tracker`}</title>
      {children}
    </u-page-header>
  );
}
