import { requestEnd } from '@request-end/processor';
import { matchedRoutes } from 'hono/route';

/** @hono/otel says `/*` until the handler returns, which is too late if the client leaves first. */
export function earlyRoute(c, next) {
  // Middleware is registered for the method ALL.
  const route = matchedRoutes(c).find(({ method }) => method !== 'ALL');
  if (route) requestEnd.set('http.route', route.path);
  return next();
}
