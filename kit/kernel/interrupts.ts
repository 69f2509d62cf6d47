const PENDING = 0;
const SHIELDS = 1;

export class Interrupted extends Error {
  override name = "Interrupted";

  constructor() {
    super("The cell was stopped. Its variables are as it left them.");
  }
}

/** Two flags shared by the thread that runs cells and the thread that listens for interrupts. */
export class Interrupts {
  private readonly flags: Int32Array;

  constructor(readonly memory: SharedArrayBuffer = new SharedArrayBuffer(8)) {
    this.flags = new Int32Array(memory);
  }

  request(): void {
    Atomics.store(this.flags, PENDING, 1);
  }

  get isPending(): boolean {
    return Atomics.load(this.flags, PENDING) === 1;
  }

  /** Clears a pending interrupt, and says whether there was one. */
  take(): boolean {
    return Atomics.exchange(this.flags, PENDING, 0) === 1;
  }

  get isShielded(): boolean {
    return Atomics.load(this.flags, SHIELDS) > 0;
  }

  /** Runs work that must not be cut short, such as the compiler's. */
  shield<T>(work: () => T): T {
    Atomics.add(this.flags, SHIELDS, 1);
    try {
      return work();
    } finally {
      Atomics.sub(this.flags, SHIELDS, 1);
    }
  }

  /** For a SIGINT, which skips `finally` blocks. */
  dropShields(): void {
    Atomics.store(this.flags, SHIELDS, 0);
  }
}
