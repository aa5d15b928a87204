import type { Context } from '@opentelemetry/api';
import { ATTR_HTTP_ROUTE } from '@opentelemetry/semantic-conventions';
import { IS_CATCH_ALL } from '../../../common/catch-all.js';
import { ON_OPEN_SPANS } from '../../../common/keys.js';
import { dateNow } from '../../../common/real.js';
import { cut, textOf } from '../../../common/text.js';
import { OPERATION, REQUEST_ID, REQUEST_NAME } from '../base/names.js';
import { splitUrl } from '../base/url.js';
import { Party } from '../loop/party.js';
import type { OpenSpan, ReadableSpan } from '../otel/sdk.js';
import * as semconv from '../otel/semconv.js';
import { withoutIds } from '../shapes/ids.js';
import { Account, type Result, type Tools } from './account.js';
import type { SpanCall } from './causes.js';
import { Hints, routeOf } from './hints.js';
import { Members, type Membership, membership } from './members.js';
import { Notes } from './notes.js';
import { type Operations, operationOf } from './operation.js';

export const MAX_ID_LENGTH = 128;

export type Member = Membership<Request>;

export const members: Members<Request> = new Members();

/** What all the requests of one processor share. */
export interface Owner extends Tools {
  readonly operations: Operations;
}

/** A root span and the spans that start under it: what it is called, and whether it has ended. */
export class Request {
  readonly notes: Notes;
  readonly hints: Hints = new Hints();
  readonly party: Party = new Party(this);
  /** Its place among the open requests, and how long it is since a span of it started or ended. */
  index = -1;
  quietMs = 0;
  /** The root has ended, but another may take its place. */
  isPaused = false;
  /** A pooled connection can keep a request for ever, so each of these goes as soon as it can. */
  #account: Account<Request> | undefined;
  #result: Result | undefined;

  static begin(root: OpenSpan, owner: Owner): Request {
    const request = new Request(root, owner);
    members.attach(root.spanContext(), membership(request, root));
    return request;
  }

  private constructor(
    public root: OpenSpan,
    readonly owner: Owner,
  ) {
    // Two processors on one provider share what the app says.
    this.notes = members.of(root.spanContext())?.request.notes ?? new Notes();
    this.#account = new Account<Request>(this, root, owner);
  }

  get ended(): boolean {
    return this.#account === undefined;
  }

  get open(): readonly Member[] {
    return [...(this.#account?.open ?? [])];
  }

  get ageMs(): number {
    const [seconds, nanos] = this.root.startTime;
    return Math.max(0, dateNow() - seconds * 1e3 - nanos / 1e6);
  }

  get id(): string {
    const { attributes } = this.root;
    const header = attributes['http.request.header.x-request-id'];
    const id =
      textOf(this.notes.fields?.get(REQUEST_ID)) ??
      textOf(attributes[REQUEST_ID]) ??
      textOf(Array.isArray(header) ? header[0] : header);
    return id ? cut(id, MAX_ID_LENGTH) : this.root.spanContext().spanId;
  }

  get route(): string | undefined {
    const known = textOf(this.notes.fields?.get(ATTR_HTTP_ROUTE)) ?? this.hints.nextRoute;
    const own = semconv.httpRoute(this.root.attributes);
    if (known || (own && !IS_CATCH_ALL.test(own))) return known ?? own;
    return this.hints.route ?? this.#openRoute() ?? own;
  }

  get operation(): string | undefined {
    const name =
      textOf(this.notes.fields?.get(OPERATION)) ??
      operationOf(this.root.attributes) ??
      this.hints.operation;
    return name && this.owner.operations.bound(name);
  }

  /** Its method, its route, name or path, and operation, as far as they are known before it ends. */
  get label(): string | undefined {
    const { attributes } = this.root;
    const method = semconv.httpMethod(attributes);
    const route = this.route ?? this.hints.routeSoFar(this.root);
    const target = semconv.urlPath(attributes);
    const path = target && withoutIds(splitUrl(target).path ?? '');
    const name =
      (path && route && IS_CATCH_ALL.test(route) ? undefined : route) ??
      textOf(this.notes.fields?.get(REQUEST_NAME)) ??
      (path || (method ? undefined : this.root.name));
    return (
      name && [method, name, this.operation ?? this.#openOperation()].filter(Boolean).join(' ')
    );
  }

  pause(): void {
    this.isPaused = true;
    this.#account?.pause();
  }

  /** Goes on with a span that could not name this request's as its parent. */
  resume(span: OpenSpan, context: Context): void {
    const top = members.of(this.root.spanContext(), this.owner);
    if (top && !this.isPaused) {
      this.spanStarted(span, top, context);
      return;
    }
    this.isPaused = false;
    this.root = span;
    this.#account?.resume(span, context);
    members.attach(span.spanContext(), membership<Request>(this, span));
  }

  findOpen(spanId: string | undefined): Member | undefined {
    return this.open.find((member) => member.span?.spanContext().spanId === spanId);
  }

  spanStarted(span: ReadableSpan, parent: Member, context: Context): void {
    const account = this.#account;
    if (!account) return;
    this.hints.readContext(context);
    members.attach(span.spanContext(), account.spanStarted(span, parent, context));
    this.#spansChanged(account.open.size);
  }

  spanEnded(span: ReadableSpan, member: Member, call: SpanCall): void {
    const account = this.#account;
    if (!account) return;
    this.hints.read(span);
    account.spanEnded(span, member, call);
    this.#spansChanged(account.open.size);
  }

  /** Adds everything up, the first time it is called. Returns nothing after `finish`. */
  close(): Result | undefined {
    const account = this.#account;
    if (!account) return this.#result;
    this.#result = account.close(this.root);
    this.hints.route ??= this.#openRoute();
    for (const { span } of account.open) if (span) this.hints.read(span);
    this.#account = undefined;
    return this.#result;
  }

  /** Closes the request, and hands its result over for good. */
  finish(): Result | undefined {
    const result = this.close();
    this.#result = undefined;
    return result;
  }

  #spansChanged(count: number): void {
    this.quietMs = 0;
    (this.root as { [ON_OPEN_SPANS]?: (count: number) => void })[ON_OPEN_SPANS]?.(count);
  }

  #openOperation(): string | undefined {
    for (const { span, outgoing } of this.open) {
      const name = span && !outgoing && operationOf(span.attributes);
      if (name) return this.owner.operations.bound(name);
    }
    return undefined;
  }

  #openRoute(): string | undefined {
    let route: string | undefined;
    for (const { span } of this.open) route = (span && routeOf(span)) ?? route;
    return route;
  }
}
