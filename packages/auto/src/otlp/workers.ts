// A worker can be stopped at any moment, and a thread that it started stops with it. So it hands each
// record and span at once to the thread above it that ships to the same place, if there is one.
import {
  BroadcastChannel,
  getEnvironmentData,
  type MessagePort,
  receiveMessageOnPort,
  setEnvironmentData,
  threadId,
} from 'node:worker_threads';
import type { Batch } from './batch.js';

export function findShipperAbove(place: string): ((batch: Batch) => void) | undefined {
  const name = getEnvironmentData(place);
  if (typeof name !== 'string') return undefined;
  return (batch) => {
    // Left open, it would receive the other workers' batches.
    const channel = new BroadcastChannel(name);
    try {
      channel.postMessage(batch);
    } finally {
      channel.close();
    }
  };
}

/** Returns a function that takes in what has been sent so far, without waiting for the event loop. */
export function shipForWorkers(place: string, add: (batch: Batch) => void): () => void {
  const channel = new BroadcastChannel(`request-end.otlp.${threadId}`);
  setEnvironmentData(place, channel.name);
  channel.onmessage = ({ data }) => add(data);
  channel.unref();
  return () => {
    const next = (): { message: Batch } | undefined =>
      receiveMessageOnPort(channel as unknown as MessagePort);
    for (let sent = next(); sent; sent = next()) add(sent.message);
  };
}
