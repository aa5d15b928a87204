import { diag } from '@opentelemetry/api';
import type { Link, Result } from './link.js';
import type { Progress } from './progress.js';

/** Under nginx's default limit on a body, which is below gRPC's. */
const MAX_BATCH_BYTES = 1_000_000;
/** These bound the memory. A collector that is taking data is worth a longer queue. */
const MAX_WAITING_BYTES = { healthy: 128_000_000, failing: 16_000_000 };
const MAX_UNDER_WAY = { healthy: 16, failing: 1 };
const BACKOFF_MILLIS = { first: 250, most: 5000 };
/** A batch that fails for this long may itself be the cause. No wait is longer, whoever asks. */
const MAX_RETRY_MILLIS = 300_000;

interface Encoded {
  readonly body: Uint8Array;
  readonly items: number;
  failingSince?: number;
}

/** Sends batches no faster than the collector takes them, and again after a transient failure. */
export class Queue {
  readonly #batches: Encoded[] = [];
  #waitingBytes = 0;
  #underWay = 0;
  #failingSince: number | undefined;
  #pausedUntil = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly link: Link,
    private readonly progress: Progress,
    private readonly flushMillis: number,
  ) {}

  add(items: object[]): void {
    if (items.length === 0) return;
    const body = this.link.encode(items);
    if (body.length > MAX_BATCH_BYTES && items.length > 1) {
      this.add(items.slice(0, items.length >> 1));
      this.add(items.slice(items.length >> 1));
      return;
    }
    diag.debug('items to be sent', items);
    this.#batches.push({ body, items: items.length });
    this.#waitingBytes += body.length;
    this.#advance();
  }

  #advance(): void {
    const health = this.#failingSince === undefined ? 'healthy' : 'failing';
    while (this.#waitingBytes > MAX_WAITING_BYTES[health]) {
      this.progress.reportLoss('it takes data more slowly than the app makes it');
      this.progress.settle(this.#take().items);
    }
    const pause = this.#pausedUntil - performance.now();
    clearTimeout(this.#timer);
    if (pause > 0) this.#timer = setTimeout(() => this.#advance(), pause);
    while (pause <= 0 && this.#batches.length > 0 && this.#underWay < MAX_UNDER_WAY[health]) {
      void this.#send(this.#take());
    }
  }

  #take(): Encoded {
    const batch = this.#batches.shift() as Encoded;
    this.#waitingBytes -= batch.body.length;
    return batch;
  }

  async #send(batch: Encoded): Promise<void> {
    this.#underWay++;
    const result = await this.link.send(batch.body);
    this.#underWay--;
    if (result.status === 'retryable') {
      this.#pause(result);
      batch.failingSince ??= performance.now();
    } else {
      this.#failingSince = undefined;
      this.progress.noteAnswer();
    }
    if (result.status === 'retryable' && !isTooOld(batch)) {
      this.#batches.unshift(batch);
      this.#waitingBytes += batch.body.length;
    } else {
      if (result.status !== 'success') this.progress.reportLoss(result.error ?? BUSY);
      this.progress.settle(batch.items);
    }
    this.#advance();
  }

  /** Holds back every batch, for as long as the collector asks or as it has been failing. */
  #pause({ error = BUSY, retryInMillis = 0 }: Result): void {
    const now = performance.now();
    this.#failingSince ??= now;
    const failedFor = now - this.#failingSince;
    const backoff = Math.min(BACKOFF_MILLIS.first + failedFor, BACKOFF_MILLIS.most);
    const millis = Math.max(backoff * (0.8 + 0.2 * Math.random()), retryInMillis);
    this.#pausedUntil = Math.max(this.#pausedUntil, now + Math.min(millis, MAX_RETRY_MILLIS));
    diag.info(`Export failed, and will be retried in ${Math.round(millis)} ms.`, error);

    const { timeoutMillis } = this.link;
    const isDown = failedFor + millis > Math.min(this.flushMillis, timeoutMillis);
    this.progress.noteFailure(error, isDown);
    if (failedFor > timeoutMillis) this.progress.reportOutage();
  }
}

/** The transport gives no error with these. */
const BUSY = 'it answers 429, 502, 503 or 504';

function isTooOld({ failingSince = 0 }: Encoded): boolean {
  return performance.now() - failingSince > MAX_RETRY_MILLIS;
}
