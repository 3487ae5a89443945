/** A training thread. It does one long job and ends, which gives its memory back to the system. */
import { serveReader } from '../look-up/serve-reader.ts';
import { trainingOperations } from './operations.ts';

serveReader(trainingOperations);
