import { sum } from '../numbers.js';
import type { Route } from '../report/model.js';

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

/** A colour for each type, largest first, the same all over the page. */
export function typeColours(routes: Route[]): Map<string, string> {
  const types = routes.flatMap((route) => route.types);
  const total = (name: string): number =>
    sum(types, ({ type, seconds }) => (type === name ? seconds : 0));
  const names = [...new Set(types.map(({ type }) => type))].sort((a, b) => total(b) - total(a));
  // Past the palette, the golden angle keeps neighbours apart.
  const colours = names.map(
    (name, index) => [name, FOR_TYPES[index] ?? `hsl(${(index * 137) % 360}, 45%, 55%)`] as const,
  );
  return new Map([['code', PALETTE.grey], ...colours]);
}
