import type { Finding } from '../analysis/model.js';

/** Where to look for an N+1's `for`: some words, and then the lines that they lead up to. */
export function placeNote({ commonSite, callers }: Finding): [words: string, lines: string] | [] {
  if (commonSite) return ['All are made through ', commonSite];
  return callers.length > 0 ? ['Called from ', callers.join(' < ')] : [];
}
