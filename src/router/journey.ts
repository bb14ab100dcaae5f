import { fail } from '../reactivity/errors.js';
import { isFunction } from '../reactivity/values.js';
import { resolveTarget, routeOf } from './address.js';
import { enters, fillParams, findMatch, type Branch, type Match } from './match.js';
import { loadPage } from './pages.js';
import type { Route, RouteTarget } from './types.js';

const MAXIMUM_REDIRECTS = 20;

/** An address, with what the routes make of it. */
export interface Place {
  address: URL;
  route: Route;
  match: Match | undefined;
}

export function placeAt(branches: Branch[], address: URL): Place {
  const match = findMatch(branches, address);
  return { address, match, route: routeOf(address, match?.params ?? {}) };
}

/** Yields each promise that it must wait for. A journey with none is over within the call. */
export type Steps<Result> = Generator<PromiseLike<unknown>, Result, unknown>;

function redirectOf({ address, route, match }: Place): RouteTarget | undefined {
  const redirect = match?.records.at(-1)!.redirect;
  if (typeof redirect !== 'string') {
    return isFunction(redirect) ? (redirect(route) as RouteTarget) : (redirect as RouteTarget);
  }
  // As with a redirect from a server's table, the query and the fragment come along.
  const target = resolveTarget(fillParams(redirect, route.params), address);
  return target.pathname + (target.search || address.search) + (target.hash || address.hash);
}

function* askGuards({ match, route }: Place, from?: Place): Steps<RouteTarget | false | void> {
  for (const [depth, { beforeEnter }] of match?.records.entries() ?? []) {
    if (!beforeEnter || !enters(depth, match!, from?.match)) continue;
    let verdict: unknown = beforeEnter(route, from?.route);
    if ((verdict as Promise<unknown> | undefined)?.then)
      verdict = yield verdict as Promise<unknown>;
    if (verdict !== true && verdict != null) return verdict as RouteTarget | false;
  }
}

/** Follows redirects, asks guards and fetches code. Gives where it ends, unless it is refused. */
export function* travel(branches: Branch[], address: URL, from?: Place): Steps<Place | void> {
  for (let redirects = 0; redirects <= MAXIMUM_REDIRECTS; redirects++) {
    const place = placeAt(branches, address);
    const detour = redirectOf(place) ?? (yield* askGuards(place, from));
    if (detour === false) return;
    if (detour === undefined) {
      const { records = [], pattern, ends } = place.match ?? {};
      const requests = records.flatMap(
        (record, depth) => loadPage(record, pattern!.slice(0, ends![depth]).join('/')) ?? [],
      );
      if (requests.length) yield Promise.all(requests);
      return place;
    }
    address = resolveTarget(detour, address);
  }
  fail(`more than ${MAXIMUM_REDIRECTS} redirects in a row`);
}
