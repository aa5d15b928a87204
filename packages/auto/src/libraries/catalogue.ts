// Every library, and the choice among them.

import type { Library, Loss } from '../instrument/library.js';
import { anthropic } from './ai/anthropic.js';
import { openai } from './ai/openai.js';
import { awsSdk } from './aws/aws-sdk.js';
import * as data from './data/index.js';
import { grpc } from './grpc/grpc.js';
import { HTTP } from './http/index.js';
import { amqplib } from './jobs/amqplib/amqplib.js';
import { bullmq } from './jobs/bullmq.js';
import { kafkajs } from './jobs/kafkajs.js';
import { SCHEDULERS } from './jobs/schedulers.js';
import { LAMBDA } from './lambda/index.js';
import { nodemailer } from './mail/nodemailer.js';
import { OPT_IN } from './opt-in.js';
import * as web from './web/index.js';

const losing = (loss: Loss, libraries: readonly Library[]): Library[] =>
  libraries.map((library) => ({ loss, ...library }));

const LIBRARIES: readonly Library[] = [
  ...losing('routes', [...HTTP, ...Object.values(web)]),
  ...losing('calls', [...Object.values(data), amqplib, bullmq, kafkajs, ...SCHEDULERS]),
  ...losing('calls', [anthropic, openai, awsSdk, grpc, nodemailer]),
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
