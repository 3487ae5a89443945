import { z } from 'zod';

export const settingsSchema = z.object({
  /** Recorded with every decision and change. */
  reviewer: z.string().trim().max(200),
  theme: z.enum(['system', 'light', 'dark']),
  /** In percent of the normal size. */
  textSize: z.int().min(50).max(300),
  /** An Electron accelerator that opens the quick look-up from any program; empty for none. */
  globalShortcut: z.string().max(100),
  window: z
    .object({
      width: z.int().positive(),
      height: z.int().positive(),
      x: z.int().optional(),
      y: z.int().optional(),
      maximized: z.boolean().optional(),
    })
    .nullable(),
  /** Remembered for each term base: this is the current one's. */
  languagePair: z.object({ from: z.string().min(2).max(35), to: z.string().min(2).max(35) }).nullable(),
});

export type Settings = z.infer<typeof settingsSchema>;
