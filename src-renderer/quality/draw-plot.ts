import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  type ChartDataset,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  type ScaleOptions,
  Tooltip,
} from 'chart.js';
import { formatNumber, percent } from '../wording/format.ts';
import { formatDay } from './activity-figures.ts';
import type { Axis, Plot, Series } from './figure.ts';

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

type Kind = 'bar' | 'line';
export type Drawing = Chart<Kind, Series['points']>;

const FORMATS = { share: percent, count: formatNumber, day: formatDay, label: String };

/** A canvas cannot read the theme's tokens, but its computed style can. */
function colourOf(canvas: HTMLCanvasElement, token: string): string {
  canvas.style.color = `var(--${token})`;
  return getComputedStyle(canvas).color;
}

function datasetOf({ name, shape, points }: Series, colour: string): ChartDataset<Kind, Series['points']> {
  const common = { label: name, data: points, borderColor: colour, backgroundColor: colour };
  if (shape === 'bars') return { ...common, type: 'bar', maxBarThickness: 32, pointStyle: 'rect' };
  const line = { ...common, type: 'line' as const, borderWidth: 2, pointRadius: 0, clip: false as const };
  if (shape === 'guide') return { ...line, borderWidth: 1, borderDash: [4, 4], pointStyle: 'line' };
  if (shape === 'line' || shape === 'steps') return { ...line, stepped: shape === 'steps' };
  return {
    ...line,
    showLine: false,
    pointRadius: 4,
    borderWidth: 1.5,
    backgroundColor: shape === 'dots' ? colour : 'transparent',
  };
}

function scaleOf(
  { title, unit }: Axis,
  stacked: boolean,
  ink: string,
  rule: string,
): ScaleOptions<'linear' | 'category'> {
  const common = {
    stacked,
    title: { display: title !== '', text: title, color: ink },
    border: { color: rule },
  };
  if (unit === 'label') {
    return {
      ...common,
      type: 'category',
      grid: { display: false },
      ticks: { color: ink, maxRotation: 0, autoSkipPadding: 12 },
    };
  }
  const ticks = {
    color: ink,
    maxRotation: 0,
    callback: (value: string | number) => FORMATS[unit](Number(value)),
  };
  const linear = { ...common, type: 'linear' as const, grid: { color: rule } };
  if (unit === 'share') return { ...linear, min: 0, max: 1, ticks: { ...ticks, stepSize: 0.25 } };
  if (unit === 'count') return { ...linear, min: 0, ticks: { ...ticks, precision: 0, maxTicksLimit: 5 } };
  return { ...linear, bounds: 'data', ticks: { ...ticks, count: 2 } };
}

export function drawPlot(canvas: HTMLCanvasElement, { x, y, series }: Plot): Drawing {
  const [ink, rule] = [colourOf(canvas, 'ink-muted'), colourOf(canvas, 'line')];
  const { fontFamily, fontSize } = getComputedStyle(canvas);
  Object.assign(Chart.defaults.font, { family: fontFamily, size: parseFloat(fontSize) });
  const stacked = series.every(({ shape }) => shape === 'bars');
  return new Chart<Kind, Series['points']>(canvas, {
    type: stacked ? 'bar' : 'line',
    data: { datasets: series.map((one) => datasetOf(one, colourOf(canvas, one.colour))) },
    options: {
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: stacked ? 'index' : 'nearest', intersect: false },
      scales: { x: scaleOf(x, stacked, ink, rule), y: scaleOf(y, stacked, ink, rule) },
      plugins: {
        legend: {
          display: series.length > 1,
          align: 'end',
          // Hiding a series would be for the mouse alone, and would leave the chart at odds with its text.
          onClick: () => undefined,
          labels: { color: ink, usePointStyle: true, boxHeight: 7 },
        },
        tooltip: {
          callbacks: {
            title: ([item]) =>
              [x.title, x.unit === 'label' ? item.label : FORMATS[x.unit](item.parsed.x ?? 0)]
                .filter(Boolean)
                .join(': '),
            label: (item) => `${item.dataset.label}: ${FORMATS[y.unit](item.parsed.y ?? 0)}`,
          },
        },
      },
    },
  });
}
