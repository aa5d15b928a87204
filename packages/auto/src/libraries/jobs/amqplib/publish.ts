import { SpanKind } from '@opentelemetry/api';
import type { Kit } from '../../../instrument/kit.js';
import { missingHeaders, Work } from '../../../instrument/work.js';
import { type Channel, describeMessage, type Properties } from './attributes.js';

export type Model = Record<'Channel' | 'ConfirmChannel', new () => object>;

/** `sendToQueue` goes through `publish`. */
export function tracePublishing({ Channel, ConfirmChannel }: Model, kit: Kit): void {
  /** Returns the work, and the first four arguments with the trace headers in a copy of the options. */
  const start = kit.guard((channel: Channel, args: unknown[]): [Work, unknown[]] => {
    const [exchange, routingKey, content, given] = args as [string, string, Buffer, Properties?];
    const attributes = describeMessage(channel, { exchange, routingKey }, given);
    attributes['messaging.operation.type'] = 'send';
    const name = `publish ${exchange || '<default>'}`;
    const work = new Work(kit, name, { kind: SpanKind.PRODUCER, attributes });
    // amqplib reads inherited options and headers too.
    const headers = Object.create(given?.headers || null);
    Object.assign(
      headers,
      missingHeaders(work, (header) => headers[header] !== undefined),
    );
    const options = Object.create(Object(given), { headers: { value: headers } });
    return [work, [exchange, routingKey, content, options]];
  });

  kit.wrap(
    Channel.prototype,
    'publish',
    (original) =>
      function (...args) {
        // A confirm channel's own `publish` calls this one.
        const started = this instanceof ConfirmChannel ? undefined : start(this, args);
        return started ? started[0].run(original, this, started[1]) : original.apply(this, args);
      },
  );

  kit.wrap(
    ConfirmChannel.prototype,
    'publish',
    (original) =>
      function (...args) {
        const caller = kit.context.active();
        const started = start(this, args);
        if (!started) return original.apply(this, args);
        const [work, traced] = started;
        const callback = args[4];
        function onConfirmed(this: unknown, ...results: unknown[]): void {
          if (results[0]) work.fail(results[0]);
          else work.end();
          if (callback) kit.context.with(caller, callback, this, ...results);
        }
        return work.call(original, this, [...traced, onConfirmed]);
      },
  );
}
