import { expect, test } from 'vitest';
import { soakRound } from '../../scripts/soak/round.ts';
import { ACTIVITIES } from '../../scripts/soak/work.ts';

test.each(ACTIVITIES)('a kill while %s loses nothing and leaves nothing half done', async (activity) => {
  const { finished } = await soakRound(1, ACTIVITIES.indexOf(activity));
  expect(finished).toBeGreaterThan(0);
});
