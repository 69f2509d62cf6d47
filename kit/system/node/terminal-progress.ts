/** Counts finished work on stderr: in place in a terminal, and at every tenth in a log. */
export function progressCounter(label: string, total: number): () => void {
  const start = performance.now();
  let done = 0;
  return () => {
    const share = ++done / total;
    const left = Math.ceil(((performance.now() - start) / 1000) * (1 / share - 1));
    const line = `${label}: ${done} of ${total}${done < total ? `, about ${left} s left` : ""}`;
    if (process.stderr.isTTY) process.stderr.write(`\r${line}\x1b[K${done < total ? "" : "\n"}`);
    else if (Math.floor(10 * share) > Math.floor((10 * (done - 1)) / total)) console.error(line);
  };
}
