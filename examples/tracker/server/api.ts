import { formIn, HttpError, listenerFor, type Listener } from './http.js';
import { Issues } from './issues.js';
import { searchIssues, searchUsers } from './search.js';
import { Sessions } from './sessions.js';

/** What a user has uploaded is never shown as a page of this site. */
const asDownload = {
  'content-type': 'application/octet-stream',
  'content-disposition': 'attachment',
};

/** A mock server, to mount under `/api`. It forgets every change when it stops. */
export function createApi(): Listener {
  const sessions = new Sessions();
  const issues = new Issues();

  return listenerFor(async (request) => {
    const { pathname, searchParams: query } = new URL(request.url);
    const [, collection = '', id = ''] = pathname.split('/');
    const route = `${request.method} /${collection}${id && '/:id'}`;
    const user = sessions.userOf(request);

    if (route === 'GET /session') return Response.json(user ?? null);
    if (route === 'POST /session') return sessions.start(await formIn(request));
    if (route === 'DELETE /session') return sessions.end(request);
    if (!user) throw new HttpError(401, 'You are no longer signed in.');

    switch (route) {
      case 'GET /users':
        return Response.json(searchUsers(query));
      case 'GET /issues':
        return Response.json(searchIssues(issues.all, query));
      case 'POST /issues':
        return Response.json(issues.add(await formIn(request), user));
      case 'GET /issues/:id':
        return Response.json(issues.get(id));
      case 'PUT /issues/:id':
        return Response.json(issues.change(id, await formIn(request)));
      case 'DELETE /issues/:id':
        return Response.json(issues.delete(id));
      case 'GET /attachments/:id':
        return new Response(issues.file(id), { headers: asDownload });
      default:
        throw new HttpError(404, `The server has no ${route}.`);
    }
  });
}
