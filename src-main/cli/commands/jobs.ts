import { type Command, Option } from 'commander';
import type { Direction } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import type { InputOf, OutputOf } from '../../features/index.ts';
import { localTime, table } from '../layout.ts';
import { inSession, type Session } from '../session.ts';
import { confirm, yes } from './erase.ts';

export function jobOption(description: string): Option {
  return new Option('--job <name>', description);
}

/** Starts the job where there is none of that name. */
export async function keepInJob(
  { call }: Session,
  name: string,
  direction: Direction,
  parts: Pick<InputOf<'updateJob'>, 'document' | 'terms' | 'verification'>,
): Promise<OutputOf<'readJob'>> {
  const job = (await call('listJobs', {})).find((each) => each.name === name.trim());
  const { id } = await (job
    ? call('updateJob', { id: job.id, ...parts })
    : call('createJob', { name, ...direction, ...parts }));
  return call('readJob', { id });
}

async function eraseJob(session: Session, name: string, flags: { yes?: true }): Promise<void> {
  const jobs = await session.call('listJobs', {});
  const job = jobs.find((each) => each.name === name);
  if (!job) {
    const others =
      jobs.length > 0 ? `Choose one of: ${jobs.map((each) => each.name).join(', ')}` : 'It has none';
    throw new Problem('bad-input', `The term base has no job called ${name}. ${others}.`);
  }
  if (!flags.yes)
    await confirm(
      session,
      `This erases the job ${name} from the term base and its backups: its text, its verification, its queued terms, and its sentences in your entries.`,
    );
  session.report(await session.call('eraseJob', { id: job.id }), () => `Erased the job ${name}.`);
}

export function addJobCommands(program: Command): void {
  program
    .command('jobs')
    .description('list the jobs that the term base keeps')
    .action((_flags: object, command: Command) =>
      inSession(command, {}, async (session) =>
        session.report({ jobs: await session.call('listJobs', {}) }, ({ jobs }) =>
          table(
            jobs.map(({ name, from, to, createdAt, documents }) => [
              name,
              `${from} → ${to}`,
              localTime(createdAt),
              documents.join(', '),
            ]),
            'The term base keeps no job.',
          ),
        ),
      ),
    );

  program
    .command('erase-job')
    .description("erase a job, text and all, from the file's bytes and the backups")
    .argument('<name>')
    .addOption(yes())
    .action((name: string, flags: { yes?: true }, command: Command) =>
      inSession(command, {}, (session) => eraseJob(session, name, flags)),
    );
}
