import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  type ChartConfiguration,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from 'chart.js';
import type { Route, Timeline } from '../analysis/model.js';
import { formatCount, formatSeconds, formatTime, type RouteLabel } from '../base/format.js';
import { byColour, PALETTE } from './colours.js';
import { element } from './dom.js';

const DAY = 86_400;
const CHARACTER_PIXELS = 7.5;

Chart.register(
  BarController,
  BarElement,
  CategoryScale,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
);
Chart.defaults.animation = false;
Chart.defaults.maintainAspectRatio = false;
Chart.defaults.color = '#7b8794';
Chart.defaults.borderColor = '#7b879430';
Chart.defaults.plugins.legend.align = 'end';
Chart.defaults.plugins.legend.labels.boxWidth = 12;

function chart<Kind extends 'bar' | 'line'>(
  description: string,
  height: number,
  config: ChartConfiguration<Kind, (number | null)[]>,
): HTMLElement {
  const canvas = element('canvas', { role: 'img', 'aria-label': description });
  const frame = element('div', { class: 'chart' }, canvas);
  frame.style.height = `${height}px`;
  // Chart.js sizes itself by its frame, so it waits until that is on the page.
  queueMicrotask(() => new Chart(canvas, config));
  return frame;
}

function timeAxis({ slots, stepSeconds }: Timeline) {
  const labels = slots.map(({ start }) => formatTime(start));
  // The part of `2026-03-02 09:15:00` that differs from slot to slot.
  const isDaily = stepSeconds >= DAY;
  const from = isDaily ? 0 : slots.length * stepSeconds > DAY ? 5 : 11;
  const to = isDaily ? 10 : stepSeconds < 60 ? 19 : 16;
  const callback = (index: string | number): string | undefined =>
    labels[Number(index)]?.slice(from, to);
  return {
    labels,
    x: {
      grid: { display: false },
      ticks: { maxRotation: 0, maxTicksLimit: 8, autoSkipPadding: 12, callback },
    },
  };
}

export function trafficChart(timeline: Timeline): HTMLElement {
  const { labels, x } = timeAxis(timeline);
  const figures = timeline.slots.map((slot) => slot.figures);
  return chart('Requests and errors over time', 190, {
    type: 'bar',
    data: {
      labels,
      datasets: [
        {
          label: 'errors',
          backgroundColor: PALETTE.red,
          data: figures.map((slot) => slot?.errors ?? 0),
        },
        {
          label: 'other requests',
          backgroundColor: PALETTE.blue,
          data: figures.map((slot) => (slot ? slot.requests - slot.errors : 0)),
        },
      ],
    },
    options: {
      interaction: { mode: 'index', intersect: false },
      scales: {
        x: { ...x, stacked: true },
        y: { stacked: true, ticks: { maxTicksLimit: 6, precision: 0 } },
      },
      plugins: {
        tooltip: {
          callbacks: {
            label: ({ dataset, raw }) => `${dataset.label}: ${formatCount(Number(raw))}`,
          },
        },
      },
    },
  });
}

export function latencyChart(timeline: Timeline): HTMLElement {
  const { labels, x } = timeAxis(timeline);
  const colours = { p50: PALETTE.blue, p95: PALETTE.orange, p99: PALETTE.red };
  return chart('Latency percentiles over time', 190, {
    type: 'line',
    data: {
      labels,
      datasets: (['p50', 'p95', 'p99'] as const).map((label) => ({
        label,
        data: timeline.slots.map(({ figures }) => figures?.[label] ?? null),
        borderColor: colours[label],
        backgroundColor: colours[label],
        borderWidth: 1.5,
        // A slot between two empty ones has no line, only its point.
        pointRadius: 1.2,
      })),
    },
    options: {
      interaction: { mode: 'index', intersect: false },
      scales: {
        x,
        y: {
          beginAtZero: true,
          ticks: { maxTicksLimit: 6, callback: (value) => formatSeconds(Number(value)) },
        },
      },
      plugins: { tooltip: { callbacks: { label: secondsLabel } } },
    },
  });
}

/** An average, so that a rise means slower requests and not more of them. */
export function typesChart(timeline: Timeline, colours: Map<string, string>): HTMLElement {
  const { labels, x } = timeAxis(timeline);
  const slots = timeline.slots.map(({ figures }) =>
    figures ? byColour(figures.seconds, colours, figures.requests) : undefined,
  );
  return chart('Time in an average request by type, over time', 320, {
    type: 'bar',
    data: { labels, datasets: typeDatasets(slots, colours) },
    options: {
      interaction: { mode: 'index', intersect: false },
      scales: {
        x: { ...x, stacked: true },
        y: {
          stacked: true,
          ticks: { maxTicksLimit: 6, callback: (value) => formatSeconds(Number(value)) },
        },
      },
      plugins: {
        tooltip: { filter: ({ raw }) => raw !== null, callbacks: { label: secondsLabel } },
      },
    },
  });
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
    data: {
      labels: routes.map(label),
      datasets: typeDatasets(seconds, colours),
    },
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
              return cutMiddle(
                this.getLabelForValue(Number(index)),
                this.chart.width / 2 / CHARACTER_PIXELS,
              );
            },
          },
        },
      },
      plugins: {
        tooltip: { filter: ({ raw }) => raw !== null, callbacks: { label: secondsLabel } },
      },
      onClick: (_, [bar]) => {
        const route = bar && routes[bar.index];
        if (route) select(route);
      },
    },
  });
}

function secondsLabel({ dataset, raw }: { dataset: { label?: string }; raw: unknown }): string {
  return `${dataset.label}: ${formatSeconds(Number(raw))}`;
}

function cutMiddle(text: string, length: number): string {
  const characters = [...text];
  if (characters.length <= length) return text;
  const head = Math.floor(length * 0.4);
  return [
    ...characters.slice(0, head),
    '…',
    ...characters.slice(head + 1 - Math.floor(length)),
  ].join('');
}
