export function sum<Item>(items: Item[], value: (item: Item) => number): number {
  return items.reduce((total, item) => total + value(item), 0);
}

/** Drops the noise of adding floats, which differs with the order that threads finish in. */
export function round(value: number): number {
  return Number(Number(value.toPrecision(12)).toFixed(9));
}

/** Largest first. Equals go by name, so that the order is the same on every run and engine. */
export function ranked<Item>(
  items: Item[],
  size: (item: Item) => number,
  name: (item: Item) => string,
): Item[] {
  return items.toSorted((a, b) => size(b) - size(a) || (name(a) < name(b) ? -1 : 1));
}

/** The most seconds first. */
export function longestFirst<Item extends { seconds: number }>(
  items: Item[],
  name: (item: Item) => string | null,
): Item[] {
  return ranked(
    items,
    ({ seconds }) => round(seconds),
    (item) => name(item) ?? '',
  );
}

export function secondsOf(items: { seconds: number }[]): number {
  return sum(items, ({ seconds }) => seconds);
}
