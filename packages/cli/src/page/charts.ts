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
import { formatCount, formatSeconds, formatTime, type RouteLabel } from '../format.js';
import type { Route, Timeline } from '../report/model.js';
import { PALETTE } from './colours.js';
import { element } from './dom.js';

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
  const from = slots.length * stepSeconds > 86_400 ? 5 : 11;
  const to = stepSeconds < 60 ? 19 : 16;
  const callback = (index: string | number): string | undefined =>
    labels[Number(index)]?.slice(from, to);
  return {
    labels,
    x: { grid: { display: false }, ticks: { maxRotation: 0, maxTicksLimit: 8, callback } },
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

export function routesChart(
  routes: Route[],
  label: RouteLabel,
  colours: Map<string, string>,
  select: (route: Route) => void,
): HTMLElement {
  const seconds = routes.map((route) => new Map(Object.entries(route.seconds)));
  return chart('Total time by route and type', 80 + 32 * routes.length, {
    type: 'bar',
    data: {
      labels: routes.map(label),
      datasets: [...colours].map(([type, backgroundColor]) => ({
        label: type,
        backgroundColor,
        data: seconds.map((byType) => byType.get(type) ?? null),
      })),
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
        y: { stacked: true, grid: { display: false }, ticks: { autoSkip: false } },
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
