/** Every thread starts here, and serves the operations that name it. */
import { workerData } from 'node:worker_threads';
import type { ThreadName } from '../threads/messages.ts';

const { thread } = workerData as { thread: ThreadName | 'crew' };
if (thread === 'crew') (await import('../threads/crew.ts')).serveCrew();
else {
  const operations = (await import('../features/index.ts')).operationsOf(thread);
  if (thread === 'storage') (await import('../threads/storage/serve-storage.ts')).serveStorage(operations);
  else (await import('../threads/reader.ts')).serveReader(operations);
}
