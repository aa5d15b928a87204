// The module hooks for versions of Node that run them in a thread of their own.
import type { InitializeHook, LoadHook } from 'node:module';
import type { MessagePort } from 'node:worker_threads';
import { addFooter, type Watchlist } from './footer.js';

export interface ThreadData {
  readonly watchlist: Watchlist;
  /** Gets the name of a watched built-in module, which has no source to add a footer to. */
  readonly port: MessagePort;
}

const watchers: ThreadData[] = [];

export const initialize: InitializeHook<ThreadData> = (data) => {
  watchers.push(data);
};

// Node calls this once for each watcher, and each call adds the footers that are not there yet.
export const load: LoadHook = async (url, context, nextLoad) => {
  let loaded = await nextLoad(url, context);
  for (const { watchlist, port } of watchers) {
    if (watchlist.builtIns.includes(url)) port.postMessage(url);
    loaded = addFooter(watchlist, url, loaded);
  }
  return loaded;
};
