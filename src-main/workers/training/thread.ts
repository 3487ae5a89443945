/** A training thread. It does one long job and ends, which frees its memory. */
import { serveReader } from '../look-up/serve-reader.ts';
import { trainingOperations } from './operations.ts';

serveReader(trainingOperations);
