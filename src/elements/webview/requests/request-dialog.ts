import { html, nothing, type TemplateResult } from 'lit';
import { pickWithInput } from '../../../files/open-files.js';
import type { Word } from '../../../i18n/words.js';
import '../../dialog/define.js';
import type { Say } from '../words.js';
import { hexColor, Fields } from './dialog-fields.js';
import type { RequestDesk } from './request-queue.js';
import type { WebRequest } from './types.js';

export type DialogRequest = Exclude<
  WebRequest,
  { type: 'context-menu' | 'tooltip' | 'new-window' }
>;

interface Question {
  readonly text: string;
  readonly content?: TemplateResult[];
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

function grant(text: string, accept: () => void): Question {
  return { text, acceptWord: 'allow', rejectWord: 'block', isRisky: true, accept };
}

function choose(
  { choices = [], accept }: WebRequest<'client-certificate' | 'screen-capture' | 'webauthn'>,
  text: string,
  fields: Fields,
): Question {
  return {
    text,
    content: [fields.choice(choices, text)],
    acceptWord: 'proceed',
    isRisky: true,
    isIncomplete: choices.length === 0,
    accept: () => accept(fields.get('choice')),
  };
}

function useSecurityKey(request: WebRequest<'webauthn'>, fields: Fields, say: Say): Question {
  const { step, accept } = request;
  if (step === 'account') return choose(request, say('chooseAccount'), fields);
  if (step === 'touch') return { text: say('touchKey'), acceptWord: null, accept };
  if (step === 'retry') return { text: say('keyFailed'), acceptWord: 'tryAgain', accept };
  const isNew = step === 'new-pin';
  const pin = fields.get('pin');
  return {
    text: say(isNew ? 'choosePin' : 'enterPin'),
    content: [
      fields.text('pin', say('pin'), 'password'),
      ...(isNew ? [fields.text('repeated', say('repeatPin'), 'password')] : []),
    ],
    isIncomplete: !pin || (isNew && pin !== fields.get('repeated')),
    accept: () => accept(fields.get('pin')),
  };
}

function logIn({ proxy, realm, accept }: WebRequest<'login'>, fields: Fields, say: Say): Question {
  const wanted = say(proxy ? 'proxyLoginWanted' : 'loginWanted');
  return {
    text: realm ? `${wanted} ${say('loginRealm', { realm })}` : wanted,
    content: [
      fields.text('username', say('userName')),
      fields.text('password', say('password'), 'password'),
    ],
    acceptWord: 'logIn',
    accept: () => accept(fields.get('username'), fields.get('password')),
  };
}

async function browse({ acceptedTypes, multiple, accept }: WebRequest<'file'>): Promise<void> {
  const files = await pickWithInput(acceptedTypes, multiple);
  if (files) accept(files);
}

function questionFor(request: DialogRequest, fields: Fields, say: Say): Question {
  switch (request.type) {
    case 'alert':
      return { text: request.message, rejectWord: null, accept: request.accept };
    case 'confirm':
      return { text: request.message, accept: request.accept };
    case 'prompt':
      fields.get('text', request.defaultText);
      return {
        text: request.message,
        content: [fields.text('text', request.message || request.origin)],
        accept: () => request.accept(fields.get('text')),
      };
    case 'login':
      return logIn(request, fields, say);
    case 'permission': {
      const { permission } = request;
      return grant(say(permissionWords.get(permission) ?? 'mayDo', { permission }), request.accept);
    }
    case 'protocol-handler':
      return grant(say('mayHandleLinks', { scheme: request.scheme }), request.accept);
    case 'certificate-error':
      return {
        text: `${say('certificateDoubted')}\n\n${request.description}`,
        acceptWord: 'proceedAnyway',
        isRisky: true,
        accept: request.accept,
      };
    case 'client-certificate':
      return choose(request, say('chooseCertificate'), fields);
    case 'screen-capture':
      return choose(request, say('chooseScreen'), fields);
    case 'webauthn':
      return useSecurityKey(request, fields, say);
    case 'color':
      return {
        text: say('chooseColor'),
        isIncomplete: !hexColor.test(fields.get('color', request.color)),
        content: [fields.color(say)],
        accept: () => request.accept(fields.get('color')),
      };
    case 'file':
      return {
        text: say(request.multiple ? 'chooseFiles' : 'chooseFile'),
        acceptWord: 'browse',
        accept: () => void browse(request),
      };
  }
}

const fieldsOf = new WeakMap<DialogRequest, Fields>();

/** The default dialog for a request. It goes when the request does. */
export function renderDialog(
  request: DialogRequest,
  desk: RequestDesk,
  say: Say,
  update: () => void,
): TemplateResult {
  const fields = fieldsOf.get(request) ?? new Fields(update);
  fieldsOf.set(request, fields);
  const question = questionFor(request, fields, say);
  const { acceptWord = 'ok', rejectWord = 'cancel', content, isRisky } = question;
  const { origin } = request;

  const onClosing = (event: HTMLElementEventMap['u-closing']): void => {
    event.preventDefault();
    const { reason, result } = event.detail;
    if (result === 'accept') question.accept();
    else if (result === 'silence') desk.silence(origin);
    else if (reason !== 'outside') request.reject();
  };
  const button = (value: string, text: string): TemplateResult => html`
    <u-button
      slot="buttons"
      value=${value}
      text=${text}
      variant=${value !== 'accept' || isRisky ? 'neutral' : 'positive'}
      ?disabled=${value === 'accept' && !!question.isIncomplete}
      .autofocus=${value === 'reject' && !!isRisky}
    ></u-button>
  `;
  return html`
    <u-dialog
      part="dialog"
      open
      ?alert=${!content}
      title-text=${say(request.type === 'alert' ? 'pageSays' : 'pageAsks', { origin })}
      text=${question.text}
      @u-closing=${onClosing}
    >
      ${content ? html`<div class="fields">${content}</div>` : nothing}
      ${acceptWord ? button('accept', say(acceptWord)) : nothing}
      ${rejectWord ? button('reject', say(rejectWord)) : nothing}
      ${desk.isNagging(request) ? button('silence', say('stopDialogs')) : nothing}
    </u-dialog>
  `;
}
