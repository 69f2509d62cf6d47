/** One output in several forms, by MIME type. Each front end shows the best one that it knows. */
export type Bundle = { "text/plain": string } & Record<string, unknown>;

type Sink = (content: Record<string, unknown>, isUpdate: boolean) => void;

let sink: Sink | undefined;

/** The kernel calls this once. In a plain script, outputs are printed as text. */
export function connectDisplay(kernel: Sink): void {
  sink = kernel;
}

export function display(data: Bundle): void {
  if (sink) sink({ data, metadata: {}, transient: {} }, false);
  else console.log(data["text/plain"]);
}

/** An output that each call of the returned function replaces. */
export function updatingDisplay(): (data: Bundle) => void {
  const transient = { display_id: crypto.randomUUID() };
  let isShown = false;
  return (data) => {
    if (sink) sink({ data, metadata: {}, transient }, isShown);
    else console.log(data["text/plain"]);
    isShown = true;
  };
}
