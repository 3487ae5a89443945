/** Scans have a thread of their own, so that a long document holds up neither look-ups nor decisions. */
import { serveOperations } from '../serve.ts';
import { scanOperations } from './scanning.ts';

serveOperations(scanOperations, (job) => job);
