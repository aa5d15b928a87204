// The HTTP/1 requests of one connection, from their headers to the close of their responses.

import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { ensure } from '../../../../../common/ensure.js';
import { createSlot } from '../../../../../common/slot.js';
import type { Kit } from '../../../instrument/kit.js';
import { observe } from '../observe.js';
import { type Quitter, type Reply, Served, servedOf } from './served.js';
import { closerOf } from './status-line.js';

/** With two private fields that tell what really went out. Each has a public fallback. */
interface Response extends ServerResponse {
  readonly _header?: string | null;
  readonly _headerSent?: boolean;
}

interface Exchange {
  readonly served: Served;
  readonly response: Response;
}

const connections = createSlot<Connection>();

export class Connection {
  /** Set once Node has given up on the connection over something that the client sent. */
  isRefused = false;
  /** Oldest first. There are several only if the client pipelines. */
  readonly #open: Exchange[] = [];
  /** The last request, until it has been both answered and received. */
  #latest: IncomingMessage | undefined;
  #watchesClose = false;

  static of(kit: Kit, socket: Duplex): Connection {
    return ensure(connections, socket, () => new Connection(kit, socket));
  }

  private constructor(
    private readonly kit: Kit,
    private readonly socket: Duplex,
  ) {}

  /** Whether the bytes now arriving are the body of a request that has a span already. */
  get isReceivingBody(): boolean {
    return this.#latest?.complete === false;
  }

  begin(request: IncomingMessage, response: ServerResponse): Served {
    const { kit } = this;
    const served = new Served(kit, request, new Http1Reply(response));
    const exchange = { served, response };
    servedOf.set(request, served);
    if (this.#open.push(exchange) > 1) this.#watchClose();
    this.#latest = request;

    const onEvent = (event: unknown, error: unknown): void => {
      if (event === 'close') this.#end(exchange);
      else if (event === 'error') served.fail(error);
    };
    observe(kit, request, served.context);
    observe(kit, response, served.context, kit.guard(onEvent));
    return served;
  }

  /** Node is about to close the connection, which a response that has just been written survives. */
  refuse(): void {
    this.isRefused = true;
    const [first] = this.#open;
    if (!first?.response.writableEnded || this.socket.writableLength > 0) return;
    first.served.end(statusSentBy(first.response));
  }

  /** Ends the request that a status written straight to the socket answers. Returns whether there was one. */
  answerFirst(status: number | undefined): boolean {
    const first = this.#open[0];
    if (!first || statusSentBy(first.response)) return false;
    first.served.end(status);
    return true;
  }

  #end(exchange: Exchange): void {
    const index = this.#open.indexOf(exchange);
    if (index < 0) return;
    this.#open.splice(index, 1);
    if (this.#latest?.complete) this.#latest = undefined;
    exchange.served.end(statusSentBy(exchange.response), this.#quitterOf(exchange.response));
  }

  #quitterOf(response: Response): Quitter | undefined {
    const { socket, isRefused } = this;
    // Node calls a response finished even when its last write failed.
    if (response.writableFinished && !socket.errored) return undefined;
    // Newer Node destroys a response that is still in the queue with an error of its own.
    const failedHere = response.errored && response.socket;
    return failedHere || isRefused ? 'server' : closerOf(socket);
  }

  /** A response that is still waiting for its turn gets no `close` event. */
  #watchClose(): void {
    if (this.#watchesClose) return;
    this.#watchesClose = true;
    const endAll = (): void => {
      for (const exchange of [...this.#open]) this.#end(exchange);
    };
    this.socket.once('close', this.kit.guard(endAll));
  }
}

class Http1Reply implements Reply {
  constructor(private readonly response: Response) {}

  get status(): number | undefined {
    return statusSentBy(this.response);
  }

  get _header(): Reply['_header'] {
    return this.response._header;
  }
}

function statusSentBy(response: Response): number | undefined {
  const isQueued = !response.socket && !response.writableFinished;
  if (isQueued || !(response._headerSent ?? response.headersSent)) return undefined;
  // An error handler may change `statusCode` after the headers have gone.
  return Number(response._header?.slice(9, 12)) || response.statusCode;
}
