// amqplib, in its promise and callback forms. The official instrumentation ends a `noAck` message's
// span before its handler has done anything, and writes into the app's options.

import type { Kit } from '../../../instrument/kit.js';
import type { Library } from '../../../instrument/library.js';
import { library } from '../../../instrument/library.js';
import { traceConsuming } from './consume.js';
import { type Model, tracePublishing } from './publish.js';

function apply(model: Model, kit: Kit): void {
  tracePublishing(model, kit);
  traceConsuming(model.Channel.prototype, kit);
}

export const amqplib: Library = library(
  'amqplib',
  '>=0.5.5 <3',
  { file: 'lib/channel_model.js', apply },
  { file: 'lib/callback_model.js', apply },
);
