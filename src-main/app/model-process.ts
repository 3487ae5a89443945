/** The process of a model inside the app starts here. */
import { serveModel } from '../features/language-model/inside/serve-model.ts';

serveModel();
