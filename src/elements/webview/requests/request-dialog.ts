import { html, nothing, type TemplateResult } from 'lit';
import { pickWithInput } from '../../../files/open-files.js';
import type { WordsController } from '../../../i18n/words-controller.js';
import '../../dialog/define.js';
import { fillIn, type Word } from '../../../i18n/words.js';
import { hexColor, DialogFields } from './dialog-fields.js';
import type { RequestQueue } from './request-queue.js';
import type { WebRequest } from './types.js';

export type DialogRequest = Exclude<
  WebRequest,
  { type: 'context-menu' | 'tooltip' | 'new-window' }
>;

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
  ['download', 'mayDownload'],
]);

function allowOrBlock(text: string, accept: () => void): DialogContent {
  return { text, acceptWord: 'allow', rejectWord: 'block', isRisky: true, accept };
}

function choose(
  { choices = [], accept }: WebRequest<'client-certificate' | 'screen-capture' | 'webauthn'>,
  text: string,
  fields: DialogFields,
): DialogContent {
  return {
    text,
    controls: [fields.choice(choices, text)],
    acceptWord: 'proceed',
    isRisky: true,
    isIncomplete: choices.length === 0,
    accept: () => accept(fields.get('choice')),
  };
}

function useSecurityKey(
  request: WebRequest<'webauthn'>,
  fields: DialogFields,
  words: WordsController,
): DialogContent {
  const { step, accept } = request;
  if (step === 'account') return choose(request, words.get('chooseAccount'), fields);
  if (step === 'touch') return { text: words.get('touchKey'), acceptWord: null, accept };
  if (step === 'retry') return { text: words.get('keyFailed'), acceptWord: 'tryAgain', accept };
  const isNew = step === 'new-pin';
  const pin = fields.get('pin');
  return {
    text: words.get(isNew ? 'choosePin' : 'enterPin'),
    controls: [
      fields.text('pin', words.get('pin'), 'password'),
      ...(isNew ? [fields.text('repeated', words.get('repeatPin'), 'password')] : []),
    ],
    isIncomplete: !pin || (isNew && pin !== fields.get('repeated')),
    accept: () => accept(fields.get('pin')),
  };
}

function logIn(
  { proxy, realm, accept }: WebRequest<'login'>,
  fields: DialogFields,
  words: WordsController,
): DialogContent {
  const wanted = words.get(proxy ? 'proxyLoginWanted' : 'loginWanted');
  return {
    text: realm ? `${wanted} ${fillIn(words.get('loginRealm'), { realm })}` : wanted,
    controls: [
      fields.text('username', words.get('userName')),
      fields.text('password', words.get('password'), 'password'),
    ],
    acceptWord: 'logIn',
    accept: () => accept(fields.get('username'), fields.get('password')),
  };
}

async function browse({ acceptedTypes, multiple, accept }: WebRequest<'file'>): Promise<void> {
  const files = await pickWithInput(acceptedTypes, multiple);
  if (files) accept(files);
}

function contentFor(
  request: DialogRequest,
  fields: DialogFields,
  words: WordsController,
): DialogContent {
  switch (request.type) {
    case 'alert':
      return { text: request.message, rejectWord: null, accept: request.accept };
    case 'confirm':
      return { text: request.message, accept: request.accept };
    case 'prompt':
      fields.get('text', request.defaultText);
      return {
        text: request.message,
        controls: [fields.text('text', request.message || request.origin)],
        accept: () => request.accept(fields.get('text')),
      };
    case 'login':
      return logIn(request, fields, words);
    case 'permission': {
      const { permission } = request;
      return allowOrBlock(
        fillIn(words.get(permissionWords.get(permission) ?? 'mayDo'), { permission }),
        request.accept,
      );
    }
    case 'protocol-handler':
      return allowOrBlock(
        fillIn(words.get('mayHandleLinks'), { scheme: request.scheme }),
        request.accept,
      );
    case 'certificate-error':
      return {
        text: `${words.get('certificateDoubted')}\n\n${request.description}`,
        acceptWord: 'proceedAnyway',
        isRisky: true,
        accept: request.accept,
      };
    case 'client-certificate':
      return choose(request, words.get('chooseCertificate'), fields);
    case 'screen-capture':
      return choose(request, words.get('chooseScreen'), fields);
    case 'webauthn':
      return useSecurityKey(request, fields, words);
    case 'color':
      return {
        text: words.get('chooseColor'),
        isIncomplete: !hexColor.test(fields.get('color', request.color)),
        controls: [fields.color(words)],
        accept: () => request.accept(fields.get('color')),
      };
    case 'file':
      return {
        text: words.get(request.multiple ? 'chooseFiles' : 'chooseFile'),
        acceptWord: 'browse',
        accept: () => void browse(request),
      };
  }
}

const fieldsOf = new WeakMap<DialogRequest, DialogFields>();

/** The default dialog for a request. It is removed once the request is answered or withdrawn. */
export function renderDialog(
  request: DialogRequest,
  queue: RequestQueue,
  words: WordsController,
  update: () => void,
): TemplateResult {
  const fields = fieldsOf.get(request) ?? new DialogFields(update);
  fieldsOf.set(request, fields);
  const content = contentFor(request, fields, words);
  const { acceptWord = 'ok', rejectWord = 'cancel', controls, isRisky } = content;
  const { origin } = request;

  const onClosing = (event: HTMLElementEventMap['u-closing']): void => {
    event.preventDefault();
    const { reason, result } = event.detail;
    if (result === 'accept') content.accept();
    else if (result === 'silence') queue.silence(origin);
    else if (reason !== 'outside') request.reject();
  };
  const button = (value: string, text: string): TemplateResult => html`
    <u-button
      slot="buttons"
      value=${value}
      text=${text}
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
      title-text=${fillIn(words.get(request.type === 'alert' ? 'pageSays' : 'pageAsks'), { origin })}
      text=${content.text}
      @u-closing=${onClosing}
    >
      ${controls ? html`<div class="fields">${controls}</div>` : nothing}
      ${acceptWord ? button('accept', words.get(acceptWord)) : nothing}
      ${rejectWord ? button('reject', words.get(rejectWord)) : nothing}
      ${queue.offersSilencing(request) ? button('silence', words.get('stopDialogs')) : nothing}
    </u-dialog>
  `;
}
