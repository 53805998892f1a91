import { isWebAddress } from '../addresses.js';
import { withoutHash } from '../page/page-history.js';
import type { Report } from '../page/protocol.js';
import type { PageConnection } from './page-connection.js';

/** A page's objection to a navigation of its own, which a Controlled Frame would ignore. */
export class Objection {
  /** The address of the request that was dropped for it, once one has been. */
  heldUrl?: string;

  readonly #report: Report<'leaving'>;
  readonly #connection: PageConnection;

  constructor(report: Report<'leaving'>, connection: PageConnection) {
    this.#report = report;
    this.#connection = connection;
  }

  /** A page is not told where a step through its history leads, and so cannot take that step again. */
  get isToHistoryStep(): boolean {
    return this.#report.url === '';
  }

  /** Says whether a request is the one that the page objects to. */
  holds(url: string): boolean {
    const isIt = this.isToHistoryStep || withoutHash(this.#report.url) === withoutHash(url);
    if (isIt) this.heldUrl = url;
    return isIt;
  }

  /** Asks the user, now that the load has ended with the page still there. Gives whether they chose to leave. */
  async ask(): Promise<boolean> {
    // An address such as `mailto:` would not have replaced the page.
    const wouldLeave = isWebAddress(this.heldUrl ?? this.#report.url);
    const mayLeave = wouldLeave && (await this.#connection.askToLeave());
    this.#connection.answer(this.#report.id, mayLeave ? [] : null);
    return mayLeave;
  }
}
