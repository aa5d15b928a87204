import { attempt } from '../../../../common/attempt.js';
import type { Work } from '../../instrument/work.js';
import { followStream } from '../ai/stream.js';
import { noteUsage } from '../ai/usage.js';

interface Output {
  /** From `ConverseStream`. */
  readonly stream?: object;
  /** The model's own JSON from `InvokeModel`, or a stream of it. */
  readonly body?: object;
}

/** A larger reply is an image or a video, which is slow to parse and has no tokens. */
const MAX_JSON_BYTES = 256 * 1024;

/** Notes the tokens, and ends `work`: at once, or when the app has read the stream. */
export function endModelCall(work: Work, output: Output): void {
  const stream = output.stream ?? output.body;
  if (stream && Symbol.asyncIterator in stream) {
    const onEvent = (event: unknown): void =>
      noteUsage(work, parse(Object(event).chunk?.bytes) ?? event);
    followStream(work, stream, { method: Symbol.asyncIterator, onEvent });
  } else {
    noteUsage(work, parse(output.body) ?? output);
    work.end();
  }
}

function parse(bytes: unknown): unknown {
  if (!(bytes instanceof Uint8Array) || bytes.length > MAX_JSON_BYTES) return undefined;
  // The app may have asked for another format.
  return attempt(() => JSON.parse(new TextDecoder().decode(bytes)));
}
