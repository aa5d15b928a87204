// Numbers and names as people read them. The terminal and the HTML page both use these.

export function formatSeconds(seconds: number): string {
  const size = Math.abs(seconds);
  const rounded = (value: number): number => Number(value.toPrecision(3));
  if (size < 0.9995) return `${Number(rounded(seconds * 1000).toFixed(3))} ms`;
  if (size < 120) return `${rounded(seconds)} s`;
  if (size < 7200) return `${rounded(seconds / 60)} min`;
  return `${formatCount(seconds / 3600)} h`;
}

/** Counts are weighted or averaged, so small ones keep their decimals. */
export function formatCount(count: number): string {
  const size = Math.abs(count);
  const rounded = size < 1 ? count.toPrecision(2) : count.toFixed(size < 100 ? 1 : 0);
  return String(Number(rounded)).replace(/(?<!\.\d*)\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  const shown = formatCount(count);
  return `${shown} ${noun}${shown === '1' ? '' : 's'}`;
}

export function formatShare(part: number, whole: number): string {
  const percent = whole > 0 ? (100 * part) / whole : 0;
  return percent > 0 && percent < 1 ? '<1%' : `${Math.round(percent)}%`;
}

export function formatTime(iso: string): string {
  return iso.slice(0, 19).replace('T', ' ');
}

export function formatPeriod({ from, to }: { from: string | null; to: string | null }): string {
  if (!from || !to) return 'time unknown';
  const [start, end] = [formatTime(from), formatTime(to)];
  if (start === end) return `${start} UTC`;
  return `${start} to ${start.slice(0, 10) === end.slice(0, 10) ? end.slice(11) : end} UTC`;
}

export interface RouteName {
  service: string | null;
  method: string | null;
  route: string | null;
  operation: string | null;
  /** True for a route's streamed requests, which are a row of their own. */
  streamed?: boolean;
}

/** Only the name, of anything that has one. */
export function nameOf({ service, method, route, operation, streamed }: RouteName): RouteName {
  return { service, method, route, operation, ...(streamed && { streamed }) };
}

export function routeId({ service, method, route, operation, streamed }: RouteName): string {
  return JSON.stringify([service, route, method, operation, streamed ?? false]);
}

export type RouteLabel = (name: RouteName) => string;

/** Names the routes of a report. The service is shown only if there are several. */
export function routeLabel(report: { groupedBy: string; routes: RouteName[] }): RouteLabel {
  const showService = new Set(report.routes.map(({ service }) => service)).size > 1;
  const rest = report.groupedBy === 'path' ? '(other paths)' : '(no route)';
  return ({ service, method, route, operation, streamed }) =>
    [
      showService && service && `${service}:`,
      method,
      route ?? rest,
      operation,
      streamed && '(streamed)',
    ]
      .filter(Boolean)
      .join(' ');
}
