import { html, nothing, type TemplateResult } from 'lit';
import '../../dialog/define.js';
import type { Say } from '../words.js';
import { Fields } from './dialog-fields.js';
import { questionFor, type DialogRequest } from './questions.js';
import type { RequestDesk } from './request-queue.js';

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
