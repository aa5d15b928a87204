/** A destination that is written to synchronously, and never waited for. */
export interface Sink {
  readonly name: string;
  /** Whether the app's own output is held back until a half-written line is finished. */
  readonly isHoldingUpApp?: boolean;
  /** Writes the first of the `lines`, and says how many bytes went: 0 if the reader is behind. */
  write(lines: Buffer): number;
  /** Says that the rest of a half-written line is not coming. */
  abandonLine(): void;
  reopen?(): void;
  close?(): void;
}
