/** The look-up thread. Its operations are all short, so that none keeps a look-up waiting. */
import { lookUpOperations } from './operations.ts';
import { serveReader } from './serve-reader.ts';

serveReader(lookUpOperations);
