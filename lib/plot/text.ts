/** Tags that plotly knows, and that a physicist may write for a mean value. */
const TAG = /<([abisu])>/gi;

/** The text as plotly must get it: a "<u>" that is never closed is a mean velocity, not an underline. */
export function literal(text: string): string {
  return text.replace(TAG, (tag, name: string) =>
    text.includes(`</${name}>`) ? tag : `&lt;${name}&gt;`,
  );
}
