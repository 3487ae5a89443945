/** One imported translation memory. It serves its two languages in either direction. */
export interface Memory {
  id: number;
  name: string;
  languages: [string, string];
  segments: number;
  /** ISO 8601. */
  importedAt: string;
}
