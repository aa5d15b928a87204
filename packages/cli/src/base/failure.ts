export const EXIT = { problems: 1, usage: 2, noRecords: 3, unreadable: 4, bug: 70 } as const;

/** A fault the user can put right. It is printed without a stack. */
export class Failure extends Error {
  readonly exitCode: number;

  constructor(kind: keyof typeof EXIT, message: string) {
    super(message);
    this.exitCode = EXIT[kind];
  }
}

export function messageOf(error: unknown): string {
  // A refused connection to a name with two addresses is an AggregateError with no message.
  if (error instanceof AggregateError) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

export function cannot(what: string, error: unknown): Failure {
  return new Failure('unreadable', `Cannot ${what}: ${messageOf(error)}`);
}

/** Runs `action`, and says what could not be done if it throws. */
export function orFail<Result>(what: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw cannot(what, error);
  }
}
