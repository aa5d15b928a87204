import type { Finding } from '../analysis/model.js';

/** Where to look for an N+1's `for`: some words, and then the lines that they lead up to. */
export function placeNote({
  commonSite,
  callers,
  repeats,
}: Finding): [words: string, lines: string] | [] {
  if (commonSite) return ['All are made through ', commonSite];
  const words = repeats.length > 1 ? 'The first is called from ' : 'Called from ';
  return callers.length > 0 ? [words, callers.join(' ← ')] : [];
}
