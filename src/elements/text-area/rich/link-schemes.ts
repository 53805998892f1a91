import { quote, warn } from '../../../core/warn.js';
import type { TextArea } from '../text-area.js';
import type { Run } from './runs.js';

const usualSchemes = 'http https ftp ftps mailto tel callto sms cid xmpp matrix';

/** Makes plain text of each link whose scheme is neither usual nor listed, and says so. */
export function withAllowedLinks(runs: readonly Run[], area: TextArea): Run[] {
  const allowed = `${usualSchemes} ${area.linkSchemes}`.toLowerCase().split(/[\s,:/]+/);
  return runs.map((run) => {
    const { href } = run.format;
    const scheme = href && URL.parse(href)?.protocol.slice(0, -1);
    if (!scheme || allowed.includes(scheme)) return run;
    warn(
      area,
      `links to ${quote(`${scheme}:`)} lost their address. List it in link-schemes to keep them.`,
    );
    return { ...run, format: { ...run.format, href: undefined } };
  });
}
