// Every library, and the choice among them.
import type { Library, Loss } from '../instrument/library.js';
import { anthropic } from './ai/anthropic.js';
import { openai } from './ai/openai.js';
import { awsSdk } from './aws/aws-sdk.js';
import { DATA } from './data/index.js';
import { grpc } from './grpc/grpc.js';
import { HTTP } from './http/index.js';
import { JOBS } from './jobs/index.js';
import { LAMBDA } from './lambda/index.js';
import { nodemailer } from './mail/nodemailer.js';
import { OPT_IN } from './opt-in.js';
import { WEB } from './web/index.js';

const losing = (loss: Loss, libraries: readonly Library[]): Library[] =>
  libraries.map((library) => ({ loss, ...library }));

const LIBRARIES: readonly Library[] = [
  ...losing('routes', [...HTTP, ...WEB]),
  ...losing('calls', [...DATA, ...JOBS, anthropic, openai, awsSdk, grpc, nodemailer]),
  LAMBDA,
  ...OPT_IN,
];

export const NAMES: readonly string[] = LIBRARIES.map(({ name }) => name).sort();

export interface Choice {
  /** Only the libraries of these names. Default: those that the preload has on by default. */
  readonly only?: readonly string[];
  /** Not the libraries of these names. */
  readonly except?: readonly string[];
}

export function chooseLibraries({ only, except = [] }: Choice): Library[] {
  return LIBRARIES.filter(
    ({ name, optIn }) => (only ? only.includes(name) : !optIn) && !except.includes(name),
  );
}
