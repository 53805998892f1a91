import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { pickWithInput } from '../../../files/open-files.js';
import type { Word } from '../../../i18n/words.js';
import '../../dialog/define.js';
import '../../radio-group/define.js';
import '../../slider/define.js';
import '../../text-field/define.js';
import type { TextField } from '../../text-field/text-field.js';
import { cleanName } from '../limits.js';
import type { WebViewBase } from '../webview-base.js';
import type { DialogRequest, RequestQueue } from './request-queue.js';
import type { Choice, WebRequest } from './types.js';

const hexColor = /^#[\da-f]{6}$/i;

/** The fields of one dialog, and what the user has put in them. */
class DialogFields {
  readonly #values = new Map<string, string>();
  readonly #view: WebViewBase;

  constructor(view: WebViewBase) {
    this.#view = view;
  }

  get(name: string, initial = ''): string {
    if (!this.#values.has(name)) this.#values.set(name, initial);
    return this.#values.get(name) as string;
  }

  text(name: string, label: string, type: 'text' | 'password' = 'text'): TemplateResult {
    return html`
      <u-text-field
        name=${name}
        type=${type}
        aria-label=${label}
        placeholder=${name === 'text' ? '' : label}
        autocomplete="off"
        .value=${live(this.get(name))}
        @input=${this.#keep(name)}
        @focus=${({ target }: Event): void => (target as TextField).select()}
      ></u-text-field>
    `;
  }

  choice(choices: readonly Choice[], label: string): TemplateResult {
    return html`
      <u-radio-group
        aria-label=${label}
        .value=${this.get('choice', choices[0]?.id)}
        @change=${this.#keep('choice')}
      >
        ${choices.map(({ id, name }) => html`<u-radio value=${id}>${cleanName(name)}</u-radio>`)}
      </u-radio-group>
    `;
  }

  color(): TemplateResult {
    const typed = this.get('color');
    if (hexColor.test(typed)) this.#values.set('shown', typed);
    const color = this.get('shown', '#'.padEnd(7, '0'));
    const channel = (word: 'red' | 'green' | 'blue', index: number): TemplateResult => {
      const start = 1 + index * 2;
      const onInput = ({ target }: Event): void => {
        const level = Math.round(Number((target as HTMLInputElement).value));
        const digits = level.toString(16).padStart(2, '0');
        this.#set('color', color.slice(0, start) + digits + color.slice(start + 2));
      };
      return html`
        <label>
          <span>${this.#view.localize(word)}</span>
          <u-slider
            max="255"
            step="1"
            .value=${parseInt(color.slice(start, start + 2), 16)}
            @input=${onInput}
          ></u-slider>
        </label>
      `;
    };
    return html`
      <svg class="swatch" aria-hidden="true"><rect width="100%" height="100%" fill=${color} /></svg>
      ${(['red', 'green', 'blue'] as const).map(channel)}
      ${this.text('color', this.#view.localize('colorCode'))}
    `;
  }

  #keep(name: string): (event: Event) => void {
    return ({ currentTarget }) => this.#set(name, (currentTarget as HTMLInputElement).value);
  }

  #set(name: string, value: string): void {
    this.#values.set(name, value);
    this.#view.requestUpdate();
  }
}

/** What the default dialog says and shows for one request. */
interface DialogContent {
  readonly text: string;
  readonly controls?: TemplateResult[];
  /** The buttons. Each is OK or Cancel unless it is given, and is left out if it is null. */
  readonly acceptWord?: Word | null;
  readonly rejectWord?: Word | null;
  /** Starts the focus on the rejecting button, so that a stray Enter grants nothing. */
  readonly isRisky?: boolean;
  readonly isIncomplete?: boolean;
  readonly accept: () => void;
}

const permissionWords = new Map<string, Word>([
  ['geolocation', 'mayLocate'],
  ['camera', 'mayUseCamera'],
  ['microphone', 'mayUseMicrophone'],
  ['media', 'mayUseMedia'],
  ['notifications', 'mayNotify'],
  ['pointerLock', 'mayLockPointer'],
  ['clipboard', 'mayUseClipboard'],
  ['clipboardReadWrite', 'mayUseClipboard'],
  ['download', 'mayDownload'],
]);

function allowOrBlock(text: string, accept: () => void): DialogContent {
  return { text, acceptWord: 'allow', rejectWord: 'block', isRisky: true, accept };
}

async function browse({ acceptedTypes, multiple, accept }: WebRequest<'file'>): Promise<void> {
  const files = await pickWithInput({ accept: acceptedTypes, multiple });
  if (files) accept(files);
}

/** The default dialog for one request. It is removed once that is answered or withdrawn. */
export class RequestDialog {
  readonly #request: DialogRequest;
  readonly #view: WebViewBase;
  readonly #fields: DialogFields;

  constructor(request: DialogRequest, view: WebViewBase) {
    this.#view = view;
    this.#request = request;
    this.#fields = new DialogFields(view);
  }

  render(queue: RequestQueue): TemplateResult {
    const content = this.#contentFor(this.#request);
    const { acceptWord = 'ok', rejectWord = 'cancel', controls, isRisky } = content;
    const { origin, type, reject } = this.#request;

    const onClosing = (event: HTMLElementEventMap['u-closing']): void => {
      event.preventDefault();
      const { reason, result } = event.detail;
      if (result === 'accept') content.accept();
      else if (result === 'silence') queue.silence(origin);
      else if (reason !== 'outside') reject();
    };
    const button = (value: string, word: Word): TemplateResult => html`
      <u-button
        slot="buttons"
        value=${value}
        text=${this.#view.localize(word)}
        variant=${value !== 'accept' || isRisky ? 'neutral' : 'positive'}
        ?disabled=${value === 'accept' && !!content.isIncomplete}
        .autofocus=${value === 'reject' && !!isRisky}
      ></u-button>
    `;
    return html`
      <u-dialog
        part="dialog"
        open
        ?alert=${!controls}
        title-text=${this.#view.localize(type === 'alert' ? 'pageSays' : 'pageAsks', { origin })}
        text=${content.text}
        @u-closing=${onClosing}
      >
        ${controls ? html`<div class="fields">${controls}</div>` : nothing}
        ${acceptWord ? button('accept', acceptWord) : nothing}
        ${rejectWord ? button('reject', rejectWord) : nothing}
        ${queue.offersSilencing && type !== 'before-unload' ? button('silence', 'stopDialogs') : nothing}
      </u-dialog>
    `;
  }

  #contentFor(request: DialogRequest): DialogContent {
    switch (request.type) {
      case 'alert':
        return { text: request.message, rejectWord: null, accept: request.accept };
      case 'confirm':
        return { text: request.message, accept: request.accept };
      case 'prompt':
        this.#fields.get('text', request.defaultText);
        return {
          text: request.message,
          controls: [this.#fields.text('text', request.message || request.origin)],
          accept: () => request.accept(this.#fields.get('text')),
        };
      case 'before-unload':
        return {
          text: this.#view.localize('mayLeave'),
          acceptWord: 'leavePage',
          rejectWord: 'stayOnPage',
          isRisky: true,
          accept: request.accept,
        };
      case 'login':
        return this.#logIn(request);
      case 'permission': {
        const { permission, accept } = request;
        const word = permissionWords.get(permission) ?? 'mayDo';
        return allowOrBlock(this.#view.localize(word, { permission }), accept);
      }
      case 'protocol-handler': {
        const { scheme, accept } = request;
        return allowOrBlock(this.#view.localize('mayHandleLinks', { scheme }), accept);
      }
      case 'certificate-error':
        return {
          text: `${this.#view.localize('certificateDoubted')}\n\n${request.description}`,
          acceptWord: 'proceedAnyway',
          isRisky: true,
          accept: request.accept,
        };
      case 'download':
        return {
          text: this.#view.localize('maySaveFile', { name: request.fileName }),
          acceptWord: 'save',
          isRisky: true,
          accept: request.accept,
        };
      case 'client-certificate':
        return this.#choose(request, 'chooseCertificate');
      case 'screen-capture':
        return this.#choose(request, 'chooseScreen');
      case 'webauthn':
        return this.#useSecurityKey(request);
      case 'color':
        return {
          text: this.#view.localize('chooseColor'),
          isIncomplete: !hexColor.test(this.#fields.get('color', request.color)),
          controls: [this.#fields.color()],
          accept: () => request.accept(this.#fields.get('color')),
        };
      case 'file':
        return {
          text: this.#view.localize(request.multiple ? 'chooseFiles' : 'chooseFile'),
          acceptWord: 'browse',
          accept: () => void browse(request),
        };
    }
  }

  #choose(
    { choices = [], accept }: WebRequest<'client-certificate' | 'screen-capture' | 'webauthn'>,
    word: Word,
  ): DialogContent {
    const text = this.#view.localize(word);
    return {
      text,
      controls: [this.#fields.choice(choices, text)],
      acceptWord: 'proceed',
      isRisky: true,
      isIncomplete: choices.length === 0,
      accept: () => accept(this.#fields.get('choice')),
    };
  }

  #useSecurityKey(request: WebRequest<'webauthn'>): DialogContent {
    const { step, accept } = request;
    if (step === 'account') return this.#choose(request, 'chooseAccount');
    if (step === 'touch')
      return { text: this.#view.localize('touchKey'), acceptWord: null, accept };
    if (step === 'retry') {
      return { text: this.#view.localize('keyFailed'), acceptWord: 'tryAgain', accept };
    }
    const isNew = step === 'new-pin';
    const pin = this.#fields.get('pin');
    return {
      text: this.#view.localize(isNew ? 'choosePin' : 'enterPin'),
      controls: [
        this.#fields.text('pin', this.#view.localize('pin'), 'password'),
        ...(isNew
          ? [this.#fields.text('repeated', this.#view.localize('repeatPin'), 'password')]
          : []),
      ],
      isIncomplete: !pin || (isNew && pin !== this.#fields.get('repeated')),
      accept: () => accept(this.#fields.get('pin')),
    };
  }

  #logIn({ proxy, realm, accept }: WebRequest<'login'>): DialogContent {
    const wanted = this.#view.localize(proxy ? 'proxyLoginWanted' : 'loginWanted');
    return {
      text: realm ? `${wanted} ${this.#view.localize('loginRealm', { realm })}` : wanted,
      controls: [
        this.#fields.text('username', this.#view.localize('userName')),
        this.#fields.text('password', this.#view.localize('password'), 'password'),
      ],
      acceptWord: 'logIn',
      accept: () => accept(this.#fields.get('username'), this.#fields.get('password')),
    };
  }
}
