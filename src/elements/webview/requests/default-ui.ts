import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Point } from '../../../util/point.js';
import { clamp } from '../../../util/range.js';
import '../../tooltip/define.js';
import type { Gate } from './request-router.js';
import type { WebView } from '../webview.js';
import type { Say } from '../words.js';
import { renderContextMenu } from './context-menu.js';
import type { DialogRequest } from './questions.js';
import { renderDialog } from './request-dialog.js';
import type { WebRequest } from './types.js';

/** How far below the pointer's tip a tooltip starts, in pixels. */
const pointerHeight = 16;

const places = new WeakMap<WebRequest, Point>();

/** A page may name any point, but its menus and tooltips start inside its view. */
function placeOf(request: WebRequest<'context-menu' | 'tooltip'>, view: WebView): Point {
  const { left, top, width, height } = view.getBoundingClientRect();
  const drop = request.type === 'tooltip' ? pointerHeight : 0;
  const place = places.get(request) ?? {
    x: left + clamp(request.x * (width / view.offsetWidth), 0, width),
    y: top + clamp(request.y * (height / view.offsetHeight) + drop, 0, height),
  };
  places.set(request, place);
  return place;
}

function isForDialog(request: WebRequest): request is DialogRequest {
  return !['context-menu', 'tooltip', 'new-window'].includes(request.type);
}

function renderOne(
  request: WebRequest,
  view: WebView,
  gate: Gate,
  say: Say,
): TemplateResult | typeof nothing {
  if (isForDialog(request))
    return renderDialog(request, gate.desk, say, () => view.requestUpdate());
  if (request.type === 'new-window') return nothing;
  const at = placeOf(request, view);
  if (request.type === 'context-menu') return renderContextMenu(request, at, view, gate, say);
  return html`
    <u-tooltip
      open
      placement="bottom-start"
      text=${request.text}
      .anchor=${at}
      @u-closed=${request.reject}
    ></u-tooltip>
  `;
}

/** The view's own dialog, menu or tooltip for the request whose turn it is. */
export function renderRequests(view: WebView, gate: Gate, say: Say): unknown {
  const { waiting } = gate.desk;
  const request = waiting.find(isForDialog) ?? waiting[0];
  return request ? keyed(request, renderOne(request, view, gate, say)) : nothing;
}
