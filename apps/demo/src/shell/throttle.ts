export interface ThrottleOptions {
  /** How many calls may come at once after a rest. */
  readonly burst: number;
  /** The milliseconds between calls after that. */
  readonly interval: number;
}

/** Makes calls at once while they are few. In a flood it spaces them, and keeps only the latest. */
export class Throttle {
  private restedAt = 0;
  private waiting: (() => void) | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly options: ThrottleOptions) {}

  request(call: () => void): void {
    const { burst, interval } = this.options;
    const delay = this.restedAt - burst * interval - performance.now();
    this.waiting = call;
    if (delay <= 0) this.flush();
    else this.timer ??= setTimeout(() => this.flush(), delay);
  }

  /** Makes the waiting call now, if there is one. */
  flush(): void {
    const call = this.waiting;
    this.cancel();
    if (call === undefined) return;
    this.restedAt = Math.max(this.restedAt, performance.now()) + this.options.interval;
    call();
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = this.waiting = undefined;
  }
}
