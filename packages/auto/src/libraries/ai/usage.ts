import { isObject } from '../../../../common/objects.js';
import type { Work } from '../../instrument/work.js';

type Usage = Record<string, unknown>;

const BEDROCK = 'amazon-bedrock-invocationMetrics';

interface Reply {
  readonly usage?: Usage | null;
  /** The events of a stream keep it in these. */
  readonly response?: Reply;
  readonly message?: Reply;
  readonly metadata?: Reply;
  readonly [BEDROCK]?: Usage;
}

const INPUT = [
  'input_tokens',
  'prompt_tokens',
  'inputTokens',
  'inputTokenCount',
  'inputTextTokenCount',
  'prompt_token_count',
];
const OUTPUT = [
  'output_tokens',
  'completion_tokens',
  'outputTokens',
  'outputTokenCount',
  'generation_token_count',
];
/** Anthropic and Bedrock count these apart. The conventions count them as input. */
const CACHED_INPUT = [
  'cache_read_input_tokens',
  'cache_creation_input_tokens',
  'cacheReadInputTokens',
  'cacheWriteInputTokens',
];

/** Notes the tokens that a reply, or an event of a streamed one, reports. A later count replaces an earlier one. */
export function noteUsage(work: Work, reply: unknown): void {
  if (!isObject(reply)) return;
  const { usage, response, message, metadata, [BEDROCK]: metrics } = reply as Reply;
  const counts = metrics ?? usage ?? (response ?? message ?? metadata)?.usage ?? (reply as Usage);
  const [input] = numbersIn(counts, INPUT);
  const [output] = numbersIn(counts, OUTPUT);
  if (input !== undefined) {
    const total = numbersIn(counts, CACHED_INPUT).reduce((sum, cached) => sum + cached, input);
    work.set({ 'gen_ai.usage.input_tokens': total });
  }
  if (output !== undefined) work.set({ 'gen_ai.usage.output_tokens': output });
}

function numbersIn(usage: Usage, names: readonly string[]): number[] {
  return names.map((name) => usage[name]).filter((value) => typeof value === 'number');
}
