export interface CallKind {
  readonly type: string;
  readonly subtype: string;
  /** The user chose the type, with `measure` or `classify`. */
  readonly named: boolean;
  readonly tokens?: { readonly input?: number; readonly output?: number };
}

export type Role =
  /** Takes its share of the request's time. */
  | 'charged'
  /** Shows only under `<type>_detailed`. */
  | 'detail'
  /** Vanishes: the calls inside it are the real ones. */
  | 'wrapper'
  /** Vanishes: the user named a call of its type around it. */
  | 'absorbed';

/** Ancestors, innermost first. Siblings share the tail. */
export interface Ancestors {
  readonly call: Call;
  readonly next: Ancestors | undefined;
}

/** A stretch of a request that may prove to be a call. Times are ms since the request began. */
export class Call {
  /** Infinite while it is open. */
  end: number = Number.POSITIVE_INFINITY;
  /** Unknown while it is open, and for ever if it is not a call. */
  kind: CallKind | undefined;
  failed = false;
  typesInside: Set<string> | undefined;
  /** Known when it is settled. */
  role: Role | undefined;
  /** Its part of the request's time. */
  share = 0;

  constructor(
    readonly start: number,
    /** Its times were given, not observed, so it may lie anywhere. */
    readonly backdated: boolean,
    public ancestors: Ancestors | undefined,
  ) {}
}
