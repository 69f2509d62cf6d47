function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/**
 * Ends this process when another has ended, even if that one was killed without warning.
 * Call it from a worker thread, whose timers still fire while the main thread is in an endless loop.
 */
export function exitWith(owner: number): void {
  const wasParent = process.ppid === owner;
  setInterval(() => {
    // A dead parent that nobody has waited for still has its pid, but no longer its children.
    const isGone = !isRunning(owner) || (wasParent && process.ppid !== owner);
    if (isGone) process.kill(process.pid, "SIGKILL");
  }, 250);
}
