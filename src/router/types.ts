import type { ReadonlySignal } from '../reactivity/signal.js';

/** A place in the application. */
export interface Route {
  /** The path below the base, without a trailing slash, such as `/café`. */
  readonly path: string;
  /** What `:name` and `*` matched, decoded. */
  readonly params: Readonly<Record<string, string>>;
  /** The query, decoded. A name that is given more than once has a list. */
  readonly query: Readonly<Record<string, string | string[]>>;
  /** The fragment with its `#`, or an empty string. */
  readonly hash: string;
}

type QueryValue = string | number | boolean | null | undefined;

/** Where to go: an address below the base, or its parts. Without `path`, it is the current one. */
export type RouteTarget =
  | string
  | {
      path?: string;
      query?: Readonly<Record<string, QueryValue | readonly QueryValue[]>>;
      hash?: string;
    };

type Verdict = boolean | RouteTarget | void;

/** One entry of `routes`. */
export interface RouteRecord {
  /** `/users/:id`, `/docs/:page?`, `/files/*`. A child's path continues its parent's. */
  path: string;
  /** A name given to `define`, or the class that it returned. */
  component?: string | { readonly tag: string };
  /** Fetches the code on the first visit. The module calls `define`, or default-exports a setup. */
  load?: (attempt: number) => PromiseLike<unknown>;
  /** Routes that show in the `<x-router-view>` of this route's component. */
  children?: readonly RouteRecord[];
  /** Where to go instead. In a string, `:name` and `*` are filled from the params. */
  redirect?: RouteTarget | ((to: Route) => RouteTarget);
  /** Gives `false` to stay, or a target to go there instead. `from` is absent at the start. */
  beforeEnter?: (to: Route, from: Route | undefined) => Verdict | Promise<Verdict>;
}

/** What `createRouter` takes. */
export interface RouterOptions {
  routes: readonly RouteRecord[];
  /** The path that the application is served under, such as `/shop`. */
  base?: string;
  /** Keeps the route after `#`, for a server that knows only one address. */
  hash?: boolean;
}

/** The second argument of `navigate`. */
export interface NavigateOptions {
  /** Takes the place of the current history entry. */
  replace?: boolean;
  /** `false` leaves scroll position and focus alone. */
  scroll?: boolean;
}

/** What `createRouter` returns. */
export interface Router {
  /** The current route. It is reactive. */
  readonly route: Route;
  /** Whether a navigation is waiting for a guard or for code. */
  readonly pending: ReadonlySignal<boolean>;
  /** Resolves to `true` once the page has changed, or `false` if refused, failed or overtaken. */
  readonly navigate: (to: RouteTarget, options?: NavigateOptions) => Promise<boolean>;
}
