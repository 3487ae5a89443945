/**
 * Lets a reload be asked for any number of times: it never overlaps itself, and runs once more if it was asked
 * for meanwhile. The promise settles when a run that began after the request has ended.
 */
export function oneAtATime(reload: () => Promise<void>): () => Promise<void> {
  let running: Promise<unknown> = Promise.resolve();
  let waiting: Promise<void> | null = null;
  return () => {
    if (waiting) return waiting;
    const next = running.then(() => {
      waiting = null;
      return reload();
    });
    // A failure belongs to those who asked for that run, and does not stop the next.
    running = next.catch(() => undefined);
    return (waiting = next);
  };
}
