/** A stretch in which the event loop served nobody else. */
export interface Stall {
  readonly ms: number;
  readonly owner: Party | undefined;
  /** Its place among all stalls. */
  readonly number: number;
  /** The loop's sleep and the timer's beats up to its end. */
  readonly idle: number;
  readonly beats: number;
}

export interface Named {
  /** What a request that it delayed calls it. */
  readonly label: string | undefined;
  readonly party: Party;
}

let parties = 0;

/** A request, as the event loop sees it. Times are ms. */
export class Party {
  readonly id: number = ++parties;
  held = 0;
  waited = 0;
  /** The longest stall that delayed it. */
  longest: Stall | undefined = undefined;
  /** Its open calls to other systems. While it has one, it is taken to be waiting. */
  calls = 0;
  ended = false;
  /** The last task in which it had an event. */
  task = -1;
  /** The number of the first stall that it has not heard of. */
  nextStall = 0;
  /** Stalls that will have delayed it if it moves on soon. */
  #suffered: Stall[] | undefined;
  #gotAnswer = false;
  /** Its handler has to wait for a body, and so runs in a later task than its start. */
  awaitsBody = false;

  constructor(readonly request: Named) {}

  /** A stall has passed since its last event. */
  hear(stall: Stall): void {
    // With no call open, it may itself have run a stall whose owner is unknown.
    if (stall.owner === this || (!stall.owner && this.calls === 0)) return;
    this.#suffered ??= [];
    this.#suffered.push(stall);
    this.#gotAnswer = false;
  }

  /** It has had an event. Stalls numbered below `firstFresh` are too long ago to have delayed it. */
  step(isAnswer: boolean, firstFresh: number): void {
    if (!this.#suffered) return;
    const fresh = this.#suffered.filter((stall) => stall.number >= firstFresh);
    // With other calls still open, one result is progress only if the request then acts on it.
    const movesOn = this.calls === 0 || (this.#gotAnswer && !isAnswer);
    this.#gotAnswer ||= isAnswer;
    this.#suffered = movesOn || fresh.length === 0 ? undefined : fresh;
    if (!movesOn) return;
    for (const stall of fresh) {
      this.waited += stall.ms;
      if (stall.ms > (this.longest?.ms ?? 0)) this.longest = stall;
    }
  }

  /** Stalls refer to their owners, so a party that kept them would chain old requests together. */
  forgetStalls(): void {
    this.longest = undefined;
    this.#suffered = undefined;
  }
}
