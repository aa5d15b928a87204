import type { Route } from '../analysis/model.js';

export const PALETTE = {
  blue: '#3b7dd8',
  orange: '#e69f00',
  red: '#d1495b',
  grey: '#9aa5b1',
} as const;

const FOR_TYPES = [
  PALETTE.blue,
  PALETTE.orange,
  '#1b9e77',
  '#9467bd',
  PALETTE.red,
  '#56c4e0',
  '#a6761d',
  '#e78ac3',
  '#8fb339',
];

/** The types past the palette share one colour, under this name. */
const OTHERS = '(others)';
export const OTHERS_COLOUR = '#5f6b78';

/** A colour for each of the largest types, the same all over the page. */
export function typeColours(routes: Route[]): Map<string, string> {
  const totals = new Map<string, number>();
  for (const { type, seconds } of routes.flatMap((route) => route.types))
    totals.set(type, (totals.get(type) ?? 0) + seconds);
  const colours = [...totals]
    .sort((a, b) => b[1] - a[1])
    .map(([type], index): [string, string] => {
      const colour = FOR_TYPES[index];
      return colour ? [type, colour] : [OTHERS, OTHERS_COLOUR];
    });
  return new Map([['code', PALETTE.grey], ...colours]);
}

/** Seconds by type, under the names that `colours` has. */
export function byColour(
  seconds: Record<string, number>,
  colours: Map<string, string>,
  requests = 1,
): Map<string, number> {
  const merged = new Map<string, number>();
  for (const [type, total] of Object.entries(seconds)) {
    const name = colours.has(type) ? type : OTHERS;
    merged.set(name, (merged.get(name) ?? 0) + total / requests);
  }
  return merged;
}
