// Knows who has the thread at each moment, by the context of each callback and of each `with`.
import { AsyncResource, createHook, executionAsyncResource } from 'node:async_hooks';
import type { Context } from '@opentelemetry/api';
import { MIN_STALL_MS } from '../../../common/profile.js';
import { createSlot } from '../../../common/slot.js';
import { aroundWith, type Contexts } from './around-with.js';

/** The promises and ticks of one task follow each other far more closely. */
const MAX_GAP_MS = 1;

/** A stretch of one task in which one owner ran, or code of nobody's. Times are `performance.now()`. */
export interface Turn<Owner> {
  readonly owner: Owner | undefined;
  readonly from: number;
  to: number;
}

export class Turns<Owner> {
  #turn: Turn<Owner> = { owner: undefined, from: 0, to: 0 };
  /** The owners of the callbacks that are running, innermost last. */
  #nested: (Owner | undefined)[] = [];
  #isOn = false;
  /** From Node 24 on, such a resource brings its context back only after the hook has run. */
  readonly #madeIn = createSlot<Context>();
  readonly #hook = createHook({
    init: (_id, _type, _trigger, resource) => {
      if (resource instanceof AsyncResource) this.#madeIn.set(resource, this.contexts.active());
    },
    before: () => this.#before(executionAsyncResource()),
    after: () => this.#leave(),
  });

  /** Neither function may throw, as that would end the process. */
  constructor(
    private readonly contexts: Contexts,
    private readonly ownerOf: (context: Context) => Owner | undefined,
    private readonly onTurn: (turn: Turn<Owner>) => void,
  ) {
    aroundWith(contexts, {
      enter: (context) => this.#isOn && this.#enter(context, false),
      leave: () => this.#isOn && this.#leave(),
    });
  }

  set isOn(value: boolean) {
    this.#isOn = value;
    this.#nested = [];
    this.#turn = { owner: undefined, from: 0, to: 0 };
    if (value) this.#hook.enable();
    else this.#hook.disable();
  }

  /** Ends the turn that is under way, if it is this owner's. */
  release(owner: Owner): void {
    if (this.#turn.owner === owner) this.#pass(undefined);
  }

  /** Runs work of our own, which is in nobody's turn. */
  aside(work: () => void): void {
    const { owner } = this.#turn;
    this.#pass(owner);
    work();
    const now = performance.now();
    this.#turn = { owner, from: now, to: now };
  }

  #before(resource: object): void {
    if (resource instanceof AsyncResource) {
      this.#enter(this.#madeIn.get(resource) ?? this.contexts.active(), false);
      return;
    }
    // A tick's resource is a plain object.
    const followsOn = resource instanceof Promise || resource.constructor === Object;
    this.#enter(this.contexts.active(), !followsOn);
  }

  #enter(context: Context, beginsTask: boolean): void {
    // `with` takes whatever the app gives it.
    const owner = typeof context?.getValue === 'function' ? this.ownerOf(context) : undefined;
    const turn = this.#turn;
    if (this.#nested.length === 0) {
      const now = performance.now();
      if (beginsTask || owner !== turn.owner || now - turn.to > MAX_GAP_MS) this.#pass(owner, now);
    } else if (owner !== turn.owner) {
      this.#pass(owner);
    }
    this.#nested.push(owner);
  }

  #leave(): void {
    const nested = this.#nested;
    if (nested.length === 1) this.#turn.to = performance.now();
    else if (nested.length > 1 && nested.at(-2) !== this.#turn.owner) this.#pass(nested.at(-2));
    nested.pop();
  }

  #pass(owner: Owner | undefined, now: number = performance.now()): void {
    const turn = this.#turn;
    if (this.#nested.length > 0) turn.to = now;
    this.onTurn(turn);
    // To tell of a stall takes time, which is nobody's.
    const from = turn.to - turn.from < MIN_STALL_MS ? now : performance.now();
    this.#turn = { owner, from, to: from };
  }
}
