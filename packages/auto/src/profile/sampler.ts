// Runs V8's profiler in this thread, and hands out its samples a stretch at a time.
import type { Profiler, Session } from 'node:inspector';
import { hrtime } from '../../../common/real.js';
import { inspectorPort, loadInspector, mayHaveDebugger } from './debugger.js';

const INTERVAL_MS = 2;
const ANCHOR_MS = 5000;
const MAX_SCRIPTS = 10_000;
const NO_SCRIPT = '0';

/** `at` is by `performance.now()`, and `ms` is the time that the sample stands for. */
export type Visit = (at: number, ms: number, stack: StackNode) => void;

export interface StackNode {
  readonly frame: Profiler.ProfileNode['callFrame'];
  caller?: StackNode;
}

/**
 * V8 stops its profiler with the last profile. To start again it walks the whole heap, and no longer
 * knows some optimised functions. So a second profile, the anchor, is kept open.
 */
export class Sampler {
  readonly #inspector = loadInspector();
  readonly #session: Session = new this.#inspector.Session();
  readonly #urls = new Map<string, string>();
  #anchor = 'request-end';
  #anchoredAt = performance.now();

  constructor() {
    this.#session.connect();
    this.#post('Profiler.enable');
    this.#post('Profiler.setSamplingInterval', { interval: INTERVAL_MS * 1000 });
    this.#post('Profiler.start');
    this.#inspector.console.profile(this.#anchor);
  }

  /** Visits the samples since the last cut, in order. */
  cut(visit: Visit): void {
    const { profile } = this.#post('Profiler.stop') as Profiler.StopReturnType;
    this.#post('Profiler.start');
    const { nodes, samples = [], timeDeltas = [], startTime } = profile;
    this.#nameScripts(nodes);
    const stacks = new Map<number, StackNode>(nodes.map((n) => [n.id, { frame: n.callFrame }]));
    for (const { id, children = [] } of nodes) {
      for (const child of children) (stacks.get(child) as StackNode).caller = stacks.get(id);
    }
    let at = startTime / 1000 - Number(hrtime.bigint()) / 1e6 + performance.now();
    samples.forEach((id, index) => {
      const gap = (timeDeltas[index] ?? 0) / 1000;
      at += gap;
      // A thread that is kept off the CPU takes no samples, though one in a system call does.
      const ms = gap > 2 * INTERVAL_MS ? INTERVAL_MS : Math.max(0, gap);
      visit(at, ms, stacks.get(id) as StackNode);
    });
  }

  /** An anchor gathers samples too, so it is replaced now and then. */
  renewAnchor(): void {
    const now = performance.now();
    if (now - this.#anchoredAt < ANCHOR_MS) return;
    this.#anchoredAt = now;
    if (isOverheard()) return;
    const old = this.#anchor;
    this.#anchor = `request-end ${now}`;
    this.#inspector.console.profile(this.#anchor);
    this.#inspector.console.profileEnd(old);
  }

  stop(): void {
    // Another session's copy of the anchor would outlive ours.
    if (!isOverheard()) this.#inspector.console.profileEnd(this.#anchor);
    this.#session.disconnect();
  }

  /** V8 gives an inlined function no URL if its script has only a `sourceURL`, as Vite's modules do. */
  #nameScripts(nodes: Profiler.ProfileNode[]): void {
    const urls = this.#urls;
    if (urls.size > MAX_SCRIPTS) urls.clear();
    for (const { callFrame } of nodes)
      if (callFrame.url) urls.set(callFrame.scriptId, callFrame.url);
    urls.delete(NO_SCRIPT);
    for (const { callFrame } of nodes) callFrame.url ||= urls.get(callFrame.scriptId) ?? '';
  }

  /** A session of the same thread answers at once. */
  #post(method: string, parameters?: object): unknown {
    let answer: { error: Error | null; result: unknown } | undefined;
    this.#session.post(method, parameters, (error, result) => {
      answer = { error, result };
    });
    if (answer?.error) throw answer.error;
    return answer?.result;
  }
}

/** Every session hears of each anchor. Node's own then print it, and a debugger shows or saves it. */
export function isOverheard(): boolean {
  const { NODE_OPTIONS, NODE_V8_COVERAGE } = process.env;
  const flags = `${process.execArgv.join(' ')} ${NODE_OPTIONS}`;
  return (
    Boolean(NODE_V8_COVERAGE) ||
    /--(?:cpu[-_]prof|experimental-test-coverage)/.test(flags) ||
    mayHaveDebugger(inspectorPort())
  );
}
