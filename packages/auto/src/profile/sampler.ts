// Runs V8's profiler in this thread, and hands out its samples a stretch at a time.
import type { Profiler, Session } from 'node:inspector';
import { hrtime } from '../../../common/real.js';
import { inspectorPort, loadInspector, mayHaveDebugger } from './debugger.js';

const INTERVAL_MS = 2;
const ANCHOR_MS = 5000;

/** `at` is by `performance.now()`, and `ms` is the time that the sample stands for. */
export type Visit = (at: number, ms: number, stack: StackNode) => void;

export interface StackNode {
  readonly frame: Profiler.ProfileNode['callFrame'];
  caller?: StackNode;
}

/**
 * V8 stops its profiler with the last profile, and walks the whole heap to start it again. So a
 * second profile, the anchor, is kept open, and a cut takes under 0.1 ms.
 */
export class Sampler {
  /** How long the profiler last took to start. */
  startMs = 0;
  readonly #inspector = loadInspector();
  readonly #session: Session = new this.#inspector.Session();
  #anchor: { readonly title: string; readonly at: number } | undefined;

  constructor() {
    this.#session.connect();
    this.#post('Profiler.enable');
    this.#post('Profiler.setSamplingInterval', { interval: INTERVAL_MS * 1000 });
    this.#start();
    this.renewAnchor();
  }

  /** About how long a cut takes. */
  get cutMs(): number {
    return this.#anchor ? 0 : this.startMs;
  }

  /** Visits the samples since the last cut, in order. */
  cut(visit: Visit): void {
    const { profile } = this.#post('Profiler.stop') as Profiler.StopReturnType;
    this.#start();
    const { nodes, samples = [], timeDeltas = [], startTime } = profile;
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
    const at = performance.now();
    const old = this.#anchor;
    if (old && at - old.at < ANCHOR_MS) return;
    this.#anchor = isOverheard() ? undefined : { title: `request-end ${at}`, at };
    if (this.#anchor) this.#inspector.console.profile(this.#anchor.title);
    if (old) this.#inspector.console.profileEnd(old.title);
  }

  stop(): void {
    // Another session's copy of the anchor would outlive ours.
    if (this.#anchor) this.#inspector.console.profileEnd(this.#anchor.title);
    this.#session.disconnect();
  }

  #start(): void {
    const before = performance.now();
    this.#post('Profiler.start');
    if (!this.#anchor) this.startMs = performance.now() - before;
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

/** Every session hears of an anchor. Node's own then print an error, and a debugger shows or saves it. */
function isOverheard(): boolean {
  const { NODE_OPTIONS, NODE_V8_COVERAGE } = process.env;
  const flags = `${process.execArgv.join(' ')} ${NODE_OPTIONS}`;
  return (
    Boolean(NODE_V8_COVERAGE) ||
    /--(?:cpu[-_]prof|experimental-test-coverage)/.test(flags) ||
    mayHaveDebugger(inspectorPort())
  );
}
