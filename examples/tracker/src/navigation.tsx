import type { ReactNode, Ref } from 'react';
import type { SideNav } from 'suru-elements';
import { knownLabels } from '../model.js';
import { views } from './views.js';
import { useWorkspace } from './workspace-context.js';

interface NavigationProps {
  readonly ref: Ref<SideNav>;
  readonly onCollapsedChanged: (collapsed: boolean) => void;
}

export function Navigation({ ref, onCollapsedChanged }: NavigationProps): ReactNode {
  const { user } = useWorkspace();
  return (
    <u-side-nav
      ref={ref}
      menuButton={false}
      onu-collapsed-changed={({ detail }) => onCollapsedChanged(detail.collapsed)}
    >
      <u-listitem-layout slot="header" titleText={user.name} subtitleText="Tracker">
        <u-avatar slot="leading" name={user.name} aria-hidden="true" />
      </u-listitem-layout>
      <hr />
      {views.map(({ name, title, icon }) => (
        <a key={name} href={name ? `/?view=${name}` : '/'}>
          <u-icon name={icon} />
          {title}
        </a>
      ))}
      <u-side-nav-group text="Labels" collapsible>
        {knownLabels.map((label) => (
          <a key={label} href={`/?label=${label}`}>
            <u-icon name="tag" />
            {label}
          </a>
        ))}
      </u-side-nav-group>
      <a slot="footer" href="/settings">
        <u-icon name="preferences-system" />
        Settings
      </a>
    </u-side-nav>
  );
}
