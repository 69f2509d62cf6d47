/** An animation as ready-made pictures, in the form in which it travels to the browser. */
export interface Flipbook {
  /** Data URLs. */
  frames: string[];
  /** In CSS pixels. */
  width: number;
  height: number;
  caption: string;
  times?: number[];
  framesPerSecond: number;
}
