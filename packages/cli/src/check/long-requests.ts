import { type Attributes, HTTP_DURATION, toAmount } from '../base/spec.js';
import { hasDecimals } from './arithmetic.js';
import { KEPT_FOR_EACH_RULE, type Place, type PlacedProblem } from './problem.js';

const LONG_SECONDS = 10;
const MAX_SUSPECT_SHARE = 0.1;
const MAX_LONG_SHARE = 0.5;

/**
 * A record that is in milliseconds throughout still adds up. It shows only in that few HTTP
 * requests really take 10 s, so the verdict waits for the end of the log.
 */
export class LongRequests {
  #requests = 0;
  #long = 0;
  #suspect = 0;
  readonly #first: (Place & { duration: number; isSuspect: boolean })[] = [];

  add(attributes: Attributes, place: Place): void {
    const duration = toAmount(attributes[HTTP_DURATION]);
    if (duration === undefined || String(attributes['request.streamed']) === 'true') return;
    this.#requests++;
    if (duration < LONG_SECONDS) return;
    // Whoever rounds to six decimals is thinking in seconds.
    const isSuspect = hasDecimals(duration, 3) || !hasDecimals(duration, 6);
    this.#long++;
    if (isSuspect) this.#suspect++;
    if ((isSuspect ? this.#suspect : this.#long) <= KEPT_FOR_EACH_RULE)
      this.#first.push({ ...place, duration, isSuspect });
  }

  /** The first few problems, and how many there were. */
  verdict(): { problems: PlacedProblem[]; count: number } {
    const isError = this.#suspect > MAX_SUSPECT_SHARE * this.#requests;
    const showAll = !isError && this.#long > MAX_LONG_SHARE * this.#requests;
    const problems = this.#first
      .filter(({ isSuspect }) => showAll || isSuspect)
      .map(
        ({ file, line, duration }): PlacedProblem => ({
          file,
          line,
          level: isError ? 'error' : 'warning',
          rule: 'milliseconds',
          message: `${HTTP_DURATION} is ${duration}, which ${isError ? 'looks like' : 'may be'} milliseconds. Durations are seconds`,
        }),
      );
    return { problems, count: showAll ? this.#long : this.#suspect };
  }
}
