// Reports run this pattern in SQL too, so it has no quote, backslash or look-ahead.

/** A route that takes every path: `*`, `/*`, `/{*splat}`, `/(.*)`, `/:path*`, `/{any*}`, `/[...slug]`, `/**`. */
export const CATCH_ALL =
  '^[{]?/?(?:[{]?/?[*]+:?[A-Za-z_]*|[{:][A-Za-z_]+(?:[(][.][*][)])?[*+]|(?::[A-Za-z_]+)?[(][.][*][)]|[[]+[.]{3}[A-Za-z_]+]+)[}]?$';

export const IS_CATCH_ALL: RegExp = new RegExp(CATCH_ALL);
