export interface Interval {
  readonly start: number;
  readonly end: number;
  share: number;
}

/** Divides each instant between `from` and `to` evenly among the intervals running then. */
export function shareTime(intervals: readonly Interval[], from: number, to: number): void {
  const within = intervals.filter((interval) => lengthWithin(interval, from, to) > 0);
  const byStart = within.slice().sort((a, b) => a.start - b.start);
  const byEnd = within.sort((a, b) => Math.min(a.end, to) - Math.min(b.end, to));

  // A meter runs along the time line, showing what an interval that was always there would have
  // earned. Each interval gets the difference between the readings at its two ends.
  let earned = 0;
  let running = 0;
  let now = from;
  const advance = (time: number): void => {
    if (time <= now) return;
    if (running > 0) earned += (time - now) / running;
    now = time;
  };

  let started = 0;
  for (const ending of byEnd) {
    const end = Math.min(ending.end, to);
    for (let next = byStart[started]; next && next.start < end; next = byStart[++started]) {
      advance(next.start);
      next.share -= earned;
      running++;
    }
    advance(end);
    ending.share += earned;
    running--;
  }
}

export function lengthWithin({ start, end }: Interval, from: number, to: number): number {
  return Math.max(0, Math.min(end, to) - Math.max(start, from));
}
