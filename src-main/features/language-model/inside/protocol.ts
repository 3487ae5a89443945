/** What passes between the app and the model's process. */

export interface Prompt {
  id: number;
  path: string;
  prompt: string;
  /** The term, whose length bounds that of the reply. */
  term: string;
}

export type ToModel = Prompt | { cancel: number };

/** `system`: llama.cpp does not run on this computer. `file`: it does not take this file. */
export type Fault = 'system' | 'file' | 'memory' | 'answer';

export type FromModel = { id: number; text: string } | { id: number; fault: Fault };
