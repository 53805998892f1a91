import type { CSSResultGroup } from 'lit';
import { text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { caption } from '../captions/caption.js';
import { captionStyles } from '../captions/caption.styles.js';
import { SlotsLayout } from '../slots-layout/slots-layout.js';
import { styles } from './listitem-layout.styles.js';

/**
 * A list row: a slots layout whose main slot is a title, a subtitle and a summary.
 *
 * A child with the attribute `override-vertical-positioning` starts at the row's top edge and
 * does not count towards its height. With the value `baselines`, its first two children stand on
 * the baselines of the title and the subtitle.
 *
 * @slot first - At the very start.
 * @slot leading - Before the labels.
 * @slot title - The title, in place of `title-text`.
 * @slot subtitle - The subtitle, in place of `subtitle-text`.
 * @slot summary - The summary, in place of `summary-text`.
 * @slot trailing - After the labels.
 * @slot - The same as `trailing`.
 * @slot last - At the very end.
 * @csspart layout - The row, which has the padding and the gap between slots.
 * @csspart main - The box around the labels.
 * @csspart title - The title, when there is one.
 * @csspart subtitle - The subtitle, when there is one.
 * @csspart summary - The summary, when there is one.
 * @cssprop --u-layout-padding - The padding above and below, in place of 1 or 2 gu.
 */
export class ListItemLayout extends SlotsLayout {
  static override styles: CSSResultGroup = [SlotsLayout.styles, captionStyles, styles];

  /** The first label, on one line. A single space reserves its room. */
  @property(text) titleText = '';

  /** The second label, on one line. A single space reserves its room. */
  @property(text) subtitleText = '';

  /** The third label, on up to two lines. A single space reserves one. */
  @property(text) summaryText = '';

  protected override renderMain(usedSlots: string[] | undefined): unknown {
    return [
      caption('title', this.titleText, usedSlots),
      caption('subtitle', this.subtitleText, usedSlots),
      caption('summary', this.summaryText, usedSlots),
    ];
  }
}
