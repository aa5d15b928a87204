// The SDK logs each failed export as a diagnostic. An app may send diagnostics to its log pipeline,
// where that record fails in turn, for ever. So the SDK is not told when such a record fails. It
// still counts as lost, and stderr has the cause.

import { nextTick, queueMicrotask } from '../../common/real.js';
import { type ExportCallback, type LogRecord, resultOf } from './base/sdk-types.js';
import { toJson } from './format/json.js';
import { isOurs } from './format/record-type.js';

/** This ends a loop whose records come late and do not quote the error. */
const MAX_ROUNDS = 100;
const MAX_MESSAGES = 16;

// These are shared, because the diagnostic for one exporter's failure goes to every exporter.
const recentMessages = new Set<string>();
let openReactions = 0;

export class FeedbackGuard {
  /** Exports in a row that failed, each begun after the failure of the one before. */
  #rounds = 0;

  /** `done`, made to hear of no failure that an earlier failure caused. */
  around(records: readonly LogRecord[], done: ExportCallback): ExportCallback {
    const isReaction = openReactions > 0;
    const round = this.#rounds;
    return (result) => {
      if (!result.error) {
        this.#rounds = 0;
        return done(result);
      }
      const isEcho = (record: LogRecord): boolean =>
        !isOurs(record) && (isReaction || round >= MAX_ROUNDS || quotesFailure(record));
      if (records.every(isEcho)) return done(resultOf());
      // The failures of one burst are one round.
      queueMicrotask(() => {
        this.#rounds = Math.max(this.#rounds, round + 1);
      });
      void watchReaction(result.error);
      done(result);
    };
  }
}

async function watchReaction({ message }: Error): Promise<void> {
  if (recentMessages.size >= MAX_MESSAGES) recentMessages.clear();
  if (message) recentMessages.add(message);
  // What the app logs before this is its own. The SDK then reacts before the microtasks run out.
  await undefined;
  openReactions++;
  await new Promise((resolve) => nextTick(resolve));
  openReactions--;
}

function quotesFailure({ body, attributes }: LogRecord): boolean {
  const texts = [body, ...Object.values(attributes)].map((value) =>
    typeof value === 'object' ? toJson(value) : String(value),
  );
  return [...recentMessages].some((message) => texts.some((text) => text.includes(message)));
}
