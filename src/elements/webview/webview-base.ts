import { flag, flagOnByDefault, text, type PropertyType } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { WordsController } from '../../i18n/words-controller.js';
import { addWords, fillIn, type Blanks, type Word } from '../../i18n/words.js';
import type { WebEngine } from './engine.js';
import { Notices } from './notices.js';
import { words } from './words.js';

addWords(words);

const engineType: PropertyType<WebEngine | null> = {
  allowed: 'an engine, which has capabilities and createView()',
  parse: (input): WebEngine | undefined => {
    const { capabilities, createView } = Object(input) as Record<string, unknown>;
    const isEngine = Array.isArray(capabilities) && typeof createView === 'function';
    return isEngine ? (input as WebEngine) : undefined;
  },
};

/** What a web view and a shell share. A shell copies these properties to each of its views. */
export class WebViewBase extends SuruElement {
  static {
    // The engine needs a rendered container, and what it reports on starting causes another update.
    this.disableWarning?.('change-in-update');
  }

  /** What shows the pages. With none, a sandboxed iframe does. */
  @property(engineType) engine: WebEngine | null = null;

  /** The schemes that may be loaded, with spaces between. `about:blank` always may, and `javascript:` never. */
  @property(text) allowedSchemes = 'http https';

  /** The only origins that may be loaded, such as `self https://*.example.com`. Empty allows any. */
  @property(text) allowedOrigins = '';

  /** Whether pages run their scripts. */
  @property(flagOnByDefault) javascriptEnabled = true;

  /** Whether pages load their images. */
  @property(flagOnByDefault) autoLoadImages = true;

  /** Whether a page may fill the screen. */
  @property(flagOnByDefault) fullScreenSupportEnabled = true;

  /** Keeps pages from the usual cookies and storage, and keeps none of theirs. */
  @property(flag) offTheRecord = false;

  /** Whether the HTTP cache is used. */
  @property(flagOnByDefault) cacheEnabled = true;

  /** Whether the server of a page that an iframe cannot see into is asked, to learn if the load failed. */
  @property(flagOnByDefault) probeEnabled = true;

  /** Keeps an iframe's page from using the browser's `confirm()` and its kin. The page's code may then run twice. */
  @property(flag) customDialogs = false;

  /** Whether a load that fails shows an error page. If not, the view is empty. */
  @property(flagOnByDefault) errorPageEnabled = true;

  /** Whether the icons of pages are looked for. */
  @property(flagOnByDefault) autoLoadIconsForPage = true;

  /** Prefers the large icon that a page has for a phone's home screen. */
  @property(flag) touchIconsEnabled = false;

  /** Whether a PDF file is shown. If not, it is a download. */
  @property(flagOnByDefault) pdfViewerEnabled = true;

  /** Lets a page of another origin ask the user to share their screen. */
  @property(flag) screenCaptureEnabled = false;

  /** Loads pages whose certificates are not trusted, without asking. Anyone on the network can then pose as any site. */
  @property(flag) ignoreCertificateErrors = false;

  /** @internal */
  readonly notices = new Notices(this);

  readonly #words = new WordsController(this);

  /** @internal */
  localize(word: Word, blanks: Blanks = {}): string {
    return fillIn(this.#words.get(word), blanks);
  }

  protected override firstUpdated(): void {
    // The `input` events of inner fields would otherwise look like the element's own.
    this.renderRoot.addEventListener('input', (event) => event.stopPropagation());
  }
}
