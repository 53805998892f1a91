import type { IncomingMessage, ServerResponse } from 'node:http';
import { largestAttachment, mostAttachments, type Refusal } from '../model.js';

const largestBody = (mostAttachments + 1) * largestAttachment;

export type Listener = (incoming: IncomingMessage, outgoing: ServerResponse) => void;

export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly errors?: Refusal['errors'],
  ) {
    super(message);
  }
}

async function requestFrom(incoming: IncomingMessage): Promise<Request> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of incoming as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= largestBody) chunks.push(chunk);
  }
  if (size > largestBody) throw new HttpError(413, 'That is too much to send at once.');
  return new Request(`http://localhost${incoming.url ?? '/'}`, {
    method: incoming.method,
    headers: incoming.headers as Record<string, string>,
    body: size > 0 ? Buffer.concat(chunks) : null,
  });
}

function responseFor(error: unknown): Response {
  if (!(error instanceof HttpError)) {
    console.error(error);
    return responseFor(new HttpError(500, 'Something went wrong on the server.'));
  }
  const { message, errors, status } = error;
  return Response.json({ message, errors } satisfies Refusal, { status });
}

/** Lets Node call a function that takes a `Request` and gives a `Response`, or throws an `HttpError`. */
export function listenerFor(answer: (request: Request) => Promise<Response>): Listener {
  return (incoming, outgoing) =>
    void requestFrom(incoming)
      .then(answer)
      .catch(responseFor)
      .then(async (response) => {
        outgoing.writeHead(response.status, Object.fromEntries(response.headers));
        outgoing.end(Buffer.from(await response.arrayBuffer()));
      });
}

export function formIn(request: Request): Promise<FormData> {
  return request.formData().catch(() => {
    throw new HttpError(400, 'The request is not a form.');
  });
}

export function textIn(form: FormData, name: string): string {
  const value = form.get(name);
  return typeof value === 'string' ? value.trim().replaceAll('\r\n', '\n') : '';
}
