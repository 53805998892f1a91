import type { ReactiveElement } from '@lit/reactive-element';
import { HostStyleController } from '../core/host-style-controller.js';
import { ActionLink } from './action-link.js';

type ActionHost = ReactiveElement & { action: HTMLElement | string | null; checked: boolean };

/** Links a control to the action that it stands for. It is checked and hidden as that action is. */
export function followAction(host: ActionHost): ActionLink {
  const link = new ActionLink(host, () => ['action', host.action]);
  new HostStyleController(host, () => (link.action?.hidden ? ':host{display:none}' : undefined));
  host.addController({
    hostUpdate: (): void => {
      host.checked = link.action?.checked ?? host.checked;
    },
  });
  return link;
}
