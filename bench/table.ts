/** What a benchmark reports: its rows by their names, and in each the cells by their headings. */
export type Table = Record<string, Record<string, string | number>>;

/** One timed run, and a number from its physics that shows whether it did the work. */
export interface Timing {
  seconds: number;
  value: number;
}
