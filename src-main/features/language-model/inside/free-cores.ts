import { cpus } from 'node:os';

const SAMPLE_MS = 250;
/** So much of a core may go to other programs before it counts as taken. */
const SLACK = 0.35;

/** The milliseconds that the cores have spent in all, and idle or on this process. */
function coreTimes(): { all: number; free: number; cores: number } {
  const times = cpus().map((core) => core.times);
  const { user, system } = process.cpuUsage();
  return {
    all: times.reduce((sum, each) => sum + each.user + each.nice + each.sys + each.idle + each.irq, 0),
    free: times.reduce((sum, { idle }) => sum + idle, (user + system) / 1000),
    cores: times.length,
  };
}

/** Keeps telling how many cores other programs leave to this one. It is never less than 1. */
export function watchFreeCores(onCount: (cores: number) => void): void {
  let before = coreTimes();
  setInterval(() => {
    const now = coreTimes();
    const free = (now.cores * (now.free - before.free)) / (now.all - before.all);
    before = now;
    if (Number.isFinite(free)) onCount(Math.max(1, Math.floor(free + SLACK)));
  }, SAMPLE_MS).unref();
}
