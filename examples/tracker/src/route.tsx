import { Fragment, useState, type ReactNode } from 'react';
import type { Page } from 'suru-elements';

type Address = Pick<Page, 'params' | 'query'>;

interface RouteProps {
  readonly path: string;
  readonly contentWidth?: number;
  readonly children: (address: Address) => ReactNode;
}

/** A page of a stack with `routing`. Its content is rendered only while it is on the stack. */
export function Route({ children, ...props }: RouteProps): ReactNode {
  const [address, setAddress] = useState<Address>();
  const [visit, setVisit] = useState(0);
  const follow = ({ params, query }: Address): void => setAddress({ params, query });

  return (
    <u-page
      {...props}
      onu-params-changed={({ currentTarget }) => {
        follow(currentTarget);
        setVisit((count) => count + 1);
      }}
      onu-query-changed={({ currentTarget }) => follow(currentTarget)}
      onu-left={() => setAddress(undefined)}
    >
      <Fragment key={visit}>{address && children(address)}</Fragment>
    </u-page>
  );
}
