import type { User } from '../model.js';
import { HttpError, textIn } from './http.js';
import { users } from './sample-data.js';

const tokenIn = (request: Request): string =>
  /\btracker=([\w-]+)/.exec(request.headers.get('cookie') ?? '')?.[1] ?? '';

/** Who is signed in. This is a mock, in which everyone has the same password. */
export class Sessions {
  readonly #users = new Map<string, User>();

  userOf(request: Request): User | undefined {
    return this.#users.get(tokenIn(request));
  }

  start(form: FormData): Response {
    const user = users.find(({ id }) => id === textIn(form, 'user').toLowerCase());
    if (!user || form.get('password') !== 'suru')
      throw new HttpError(403, 'That user name and password do not match.');
    const token = crypto.randomUUID();
    this.#users.set(token, user);
    const headers = { 'set-cookie': `tracker=${token}; Path=/api; HttpOnly; SameSite=Strict` };
    return Response.json(user, { headers });
  }

  end(request: Request): Response {
    this.#users.delete(tokenIn(request));
    return Response.json(null);
  }
}
