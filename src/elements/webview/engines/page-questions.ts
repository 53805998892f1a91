import type { Report } from '../page/protocol.js';
import type { RequestDetails } from '../requests/types.js';

const questions = ['color', 'file', 'tooltip', 'context-menu'] as const;
export type Question = Report<(typeof questions)[number]>;

/** Whether a report is a request that every engine leaves to the agent. */
export function isQuestion(report: Report): report is Question {
  return (questions as readonly string[]).includes(report.type);
}

/** Takes the fields one by one, since a page may have added others, such as an `origin`. */
export function detailsOf(question: Question, origin: string, zoom: number): RequestDetails {
  const { type } = question;
  if (type === 'color') return { type, origin, color: question.color };
  if (type === 'file') {
    return { type, origin, acceptedTypes: question.acceptedTypes, multiple: question.multiple };
  }
  const place = { x: question.x * zoom, y: question.y * zoom };
  if (type === 'tooltip') return { type, origin, text: question.text, ...place };
  const { linkUrl, imageUrl, selectedText } = question;
  return { type, origin, linkUrl, imageUrl, selectedText, ...place };
}
