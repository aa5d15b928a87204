/** CANCELLED, DEADLINE_EXCEEDED, ABORTED, OUT_OF_RANGE, UNAVAILABLE and DATA_LOSS. */
const TRANSIENT = [1, 4, 10, 11, 14, 15];
const RESOURCE_EXHAUSTED = 8;
/** In protobuf: a RetryInfo, the lengths of its value and its Duration, and the seconds and nanoseconds. */
const RETRY_INFO =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are the fields' tags
  /google\.rpc\.RetryInfo(?:\x12.\n.(?:\x08([\x80-\xff]*.))?(?:\x10([\x80-\xff]*.))?)?/s;

interface GrpcError {
  readonly code?: number;
  readonly metadata?: { get(key: string): Buffer[] };
}

/** The least time to wait after this error, if OTLP says to try again. */
export function grpcRetryMillis(error: unknown): number | undefined {
  const { code = 0, metadata } = Object(error) as GrpcError;
  const details = metadata?.get('grpc-status-details-bin')[0]?.toString('latin1');
  const [info, seconds = '', nanos = ''] = RETRY_INFO.exec(details ?? '') ?? [];
  if (!TRANSIENT.includes(code) && !(code === RESOURCE_EXHAUSTED && info)) return undefined;
  return varint(seconds) * 1e3 + varint(nanos) / 1e6;
}

function varint(bytes: string): number {
  return [...bytes].reduceRight((sum, byte) => sum * 128 + (byte.charCodeAt(0) % 128), 0);
}
