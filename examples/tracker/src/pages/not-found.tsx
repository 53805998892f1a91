import type { ReactNode } from 'react';
import { Header } from '../header.js';

export function NotFound(): ReactNode {
  return (
    <>
      <Header title="Not found" />
      <u-empty-state iconName="system-search" titleText="There is no page at this address">
        <u-button slot="actions" href="/" variant="primary">
          Show all issues
        </u-button>
      </u-empty-state>
    </>
  );
}
