import { Chart, type ChartConfiguration, type ChartDataset } from 'chart.js/auto';
import type { Route, Timeline } from '../analysis/model.js';
import { formatCount, formatSeconds, formatTime, type RouteLabel } from '../base/format.js';
import { byColour, PALETTE } from './colours.js';
import { element } from './dom.js';

const DAY = 86_400;
const CHARACTER_PIXELS = 7.5;

Chart.defaults.animation = false;
Chart.defaults.maintainAspectRatio = false;
Chart.defaults.color = '#7b8794';
Chart.defaults.borderColor = '#7b879430';
Chart.defaults.plugins.legend.align = 'end';
Chart.defaults.plugins.legend.labels.boxWidth = 12;

type Kind = 'bar' | 'line';
type Values = (number | null)[];

function chart(
  description: string,
  height: number,
  config: ChartConfiguration<Kind, Values>,
): HTMLElement {
  const canvas = element('canvas', { role: 'img', 'aria-label': description });
  const frame = element('div', { class: 'chart' }, canvas);
  frame.style.height = `${height}px`;
  // Chart.js sizes itself by its frame, so it waits until that is on the page.
  queueMicrotask(() => new Chart(canvas, config));
  return frame;
}

/** Values along the timeline, as lines or as stacked bars. */
function timeChart(
  description: string,
  height: number,
  { slots, stepSeconds }: Timeline,
  type: Kind,
  format: (value: number) => string,
  datasets: ChartDataset<Kind, Values>[],
): HTMLElement {
  const labels = slots.map(({ start }) => formatTime(start));
  // The part of `2026-03-02 09:15:00` that differs from slot to slot.
  const isDaily = stepSeconds >= DAY;
  const from = isDaily ? 0 : slots.length * stepSeconds > DAY ? 5 : 11;
  const to = isDaily ? 10 : stepSeconds < 60 ? 19 : 16;
  const time = (index: string | number): string | undefined =>
    labels[Number(index)]?.slice(from, to);
  const stacked = type === 'bar';
  const steps = { maxTicksLimit: 6, ...(format === formatCount && { precision: 0 }) };
  return chart(description, height, {
    type,
    data: { labels, datasets },
    options: {
      interaction: { mode: 'index', intersect: false },
      scales: {
        x: {
          stacked,
          grid: { display: false },
          ticks: { maxRotation: 0, maxTicksLimit: 8, autoSkipPadding: 12, callback: time },
        },
        y: {
          stacked,
          beginAtZero: true,
          ticks: { ...steps, callback: (value) => format(Number(value)) },
        },
      },
      plugins: { tooltip: tooltip(format) },
    },
  });
}

export function trafficChart(timeline: Timeline): HTMLElement {
  const errors = timeline.slots.map(({ figures }) => figures?.errors || null);
  const others = timeline.slots.map(({ figures }) =>
    figures ? figures.requests - figures.errors : 0,
  );
  return timeChart('Requests and errors over time', 190, timeline, 'bar', formatCount, [
    { label: 'errors', backgroundColor: PALETTE.red, data: errors, minBarLength: 3 },
    { label: 'other requests', backgroundColor: PALETTE.blue, data: others },
  ]);
}

export function latencyChart(timeline: Timeline): HTMLElement {
  const colours = { p50: PALETTE.blue, p95: PALETTE.orange, p99: PALETTE.red };
  const lines = (['p50', 'p95', 'p99'] as const).map((label) => ({
    label,
    data: timeline.slots.map(({ figures }) => figures?.[label] ?? null),
    borderColor: colours[label],
    backgroundColor: colours[label],
    borderWidth: 1.5,
    // A slot between two empty ones has no line, only its point.
    pointRadius: 1.2,
  }));
  return timeChart('Latency percentiles over time', 190, timeline, 'line', formatSeconds, lines);
}

/** An average, so that a rise means slower requests and not more of them. */
export function typesChart(timeline: Timeline, colours: Map<string, string>): HTMLElement {
  const slots = timeline.slots.map(({ figures }) =>
    figures ? byColour(figures.seconds, colours, figures.requests) : undefined,
  );
  const description = 'Time in an average request by type, over time';
  return timeChart(description, 320, timeline, 'bar', formatSeconds, typeDatasets(slots, colours));
}

function typeDatasets(bars: (Map<string, number> | undefined)[], colours: Map<string, string>) {
  return [...colours].map(([type, backgroundColor]) => ({
    label: type,
    backgroundColor,
    data: bars.map((byType) => byType?.get(type) ?? null),
  }));
}

export function routesChart(
  routes: Route[],
  label: RouteLabel,
  colours: Map<string, string>,
  select: (route: Route) => void,
): HTMLElement {
  const seconds = routes.map((route) => byColour(route.seconds, colours));
  return chart('Total time by route and type', 80 + 32 * routes.length, {
    type: 'bar',
    data: { labels: routes.map(label), datasets: typeDatasets(seconds, colours) },
    options: {
      indexAxis: 'y',
      interaction: { mode: 'index', axis: 'y', intersect: false },
      scales: {
        x: {
          stacked: true,
          ticks: {
            maxRotation: 0,
            maxTicksLimit: 6,
            callback: (value) => `${formatCount(Number(value))} s`,
          },
        },
        y: {
          stacked: true,
          grid: { display: false },
          ticks: {
            autoSkip: false,
            // Chart.js gives the names half of its width, and clips what is longer.
            callback(index) {
              const room = Math.floor(this.chart.width / 2 / CHARACTER_PIXELS);
              return cutMiddle(this.getLabelForValue(Number(index)), room);
            },
          },
        },
      },
      plugins: { tooltip: tooltip(formatSeconds) },
      onClick: (_, [bar]) => {
        const route = bar && routes[bar.index];
        if (route) select(route);
      },
    },
  });
}

function tooltip(format: (value: number) => string) {
  type Item = { dataset: { label?: string }; raw: unknown };
  return {
    filter: ({ raw }: Item) => raw !== null,
    callbacks: { label: ({ dataset, raw }: Item) => `${dataset.label}: ${format(Number(raw))}` },
  };
}

function cutMiddle(text: string, length: number): string {
  const characters = [...text];
  if (characters.length <= length) return text;
  const head = Math.floor(length * 0.4);
  return `${characters.slice(0, head).join('')}…${characters.slice(head + 1 - length).join('')}`;
}
