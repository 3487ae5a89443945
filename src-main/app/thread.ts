/** Every thread starts here, and serves the operations that name it. */
import { workerData } from 'node:worker_threads';
import type { ThreadName } from '../threads/messages.ts';

const { thread } = workerData as { thread: ThreadName | 'tasks' };
if (thread === 'tasks') (await import('../threads/scheduler.ts')).serveTasks();
else {
  const operations = (await import('../features/index.ts')).operationsOf(thread);
  if (thread === 'storage') (await import('../threads/storage/serve-storage.ts')).serveStorage(operations);
  else (await import('../threads/reader.ts')).serveReader(operations);
}
