// The file in which the processes of a `request-end run` say who they are, and what they can see.

/** Holds the file's path. The preload warns of unknown names that start with REQUEST_END_. */
export const ROSTER_VARIABLE = '_REQUEST_END_ROSTER';

export interface Coverage {
  /** The packages whose calls are lost unless they are seen, each with its library's name. */
  readonly drivers?: Record<string, string>;
  /** A library of which this process has seen a file load, or a message on a channel. */
  readonly seen?: string;
}
