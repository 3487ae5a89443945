/** How the term base has grown, and what became of proposals, over time. */
import type { ActivityDay } from '../../src-main/termbase/activity.ts';
import { counted, formatNumber, percent } from '../wording/format.ts';
import type { Figure, Plot } from './figure.ts';
import { TOO_FEW } from './uncertainty.ts';

const DAY_MS = 86_400_000;
/** Over a longer span, days make too many bars, and months are shown. */
const MOST_DAYS = 45;
/** A young term base still gets a week's width, so that one day is not one huge bar. */
const FEWEST_DAYS = 7;

// A day is parsed as midnight UTC, so it must be printed in UTC to stay the same day.
const DAYS = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });
const SHORT_DAYS = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', timeZone: 'UTC' });
const MONTHS = new Intl.DateTimeFormat('en-GB', { month: 'short', year: 'numeric', timeZone: 'UTC' });

export function formatDay(time: number): string {
  return DAYS.format(time);
}

/** One day makes no curve, so it gets a bar. */
function growthPlot(points: { x: number; y: number }[]): Plot | null {
  if (points.length === 0) return null;
  const curve = points.length > 1;
  return {
    x: { title: '', unit: curve ? 'day' : 'label' },
    y: { title: 'Entries', unit: 'count' },
    series: [
      {
        name: 'Entries',
        colour: 'accent',
        shape: curve ? 'steps' : 'bars',
        points: curve ? points : points.map(({ x, y }) => ({ x: formatDay(x), y })),
      },
    ],
  };
}

export function growthFigure(activity: readonly ActivityDay[]): Figure {
  const points = activity.map(({ day, concepts }) => ({ x: Date.parse(day), y: concepts }));
  const [first, last] = [points.at(0), points.at(-1)];
  const size = `${counted(last?.y ?? 0, 'entry has', 'entries have')} both languages`;
  return {
    title: 'How has the term base grown?',
    finding:
      first && points.length > 1
        ? `${size}, against ${formatNumber(first.y)} on ${formatDay(first.x)}.`
        : `${size}.`,
    table: {
      columns: ['Day', 'Entries'],
      rows: points.map(({ x, y }) => [formatDay(x), formatNumber(y)]).reverse(),
    },
    plot: growthPlot(points),
  };
}

type Tally = Pick<ActivityDay, 'accepted' | 'edited' | 'rejected'>;

const KINDS = [
  { key: 'accepted', name: 'Accepted', colour: 'accent' },
  { key: 'edited', name: 'Edited', colour: 'factor-b' },
  { key: 'rejected', name: 'Rejected', colour: 'ink-muted' },
] as const;

function tallyOf(days: readonly Tally[]): Tally & { all: number } {
  const [accepted, edited, rejected] = KINDS.map(({ key }) => days.reduce((sum, day) => sum + day[key], 0));
  return { accepted, edited, rejected, all: accepted + edited + rejected };
}

/** Every day or month of the span, the idle ones too, so that the axis is true to time. */
function periodsOf(days: readonly ActivityDay[]): Map<string, ActivityDay[]> {
  const periods = new Map<string, ActivityDay[]>();
  if (days.length === 0) return periods;
  const end = Date.parse(days[days.length - 1].day);
  const start = Math.min(Date.parse(days[0].day), end - (FEWEST_DAYS - 1) * DAY_MS);
  const format = end - start < MOST_DAYS * DAY_MS ? SHORT_DAYS : MONTHS;
  for (let time = start; time <= end; time += DAY_MS) periods.set(format.format(time), []);
  for (const day of days) periods.get(format.format(Date.parse(day.day)))?.push(day);
  return periods;
}

function decisionFinding({ all, accepted, edited, rejected }: ReturnType<typeof tallyOf>): string {
  if (all === 0) return 'Nothing has been decided yet. What you accept, edit and reject is counted here.';
  const amount = (count: number): string => (all < TOO_FEW ? formatNumber(count) : percent(count / all));
  return `Of ${counted(all, 'decision')}: ${amount(accepted)} accepted as proposed, ${amount(edited)} in your own wording, ${amount(rejected)} rejected.`;
}

export function decisionFigure(activity: readonly ActivityDay[]): Figure {
  const days = activity.filter((day) => tallyOf([day]).all > 0);
  const periods = [...periodsOf(days)].map(([label, within]) => ({ label, ...tallyOf(within) }));
  return {
    title: 'What became of the proposals?',
    finding: decisionFinding(tallyOf(days)),
    table: {
      columns: ['When', ...KINDS.map(({ name }) => name)],
      rows: periods
        .filter(({ all }) => all > 0)
        .map((period) => [period.label, ...KINDS.map(({ key }) => formatNumber(period[key]))])
        .reverse(),
    },
    plot:
      days.length === 0
        ? null
        : {
            x: { title: '', unit: 'label' },
            y: { title: 'Decisions', unit: 'count' },
            series: KINDS.map(({ key, name, colour }) => ({
              name,
              colour,
              shape: 'bars',
              points: periods.map((period) => ({ x: period.label, y: period[key] })),
            })),
          },
  };
}
