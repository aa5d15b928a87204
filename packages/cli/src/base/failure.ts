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
