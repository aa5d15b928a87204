// The rules of docs/record.md, read literally: every pair of calls, every millisecond.

/** `spans` are `{ parent, from, to, type, subtype, named }`, with no `to` if left open. */
export function bruteForce(spans, duration) {
  const calls = spans.filter((span) => span.type && span.from <= duration);
  const descends = (span, outer) =>
    span.parent && (span.parent === outer || descends(span.parent, outer));
  const inside = (call, outer) =>
    descends(call, outer) && call.from >= outer.from && call.from < (outer.to ?? Infinity);
  const neverCharged = (call) => call.type.endsWith('_detailed');

  const isWrapper = (call) =>
    !call.named &&
    calls.some((inner) => inside(inner, call) && [inner.type, 'external'].includes(call.type));
  const isAbsorbed = (call) =>
    !call.named &&
    calls.some((outer) => outer.named && outer.type === call.type && inside(call, outer));
  const counted = calls.filter((call) => !isWrapper(call) && !isAbsorbed(call));
  const isNested = (call) =>
    calls.some((outer) => !neverCharged(outer) && !isWrapper(outer) && inside(call, outer));
  const charged = counted.filter((call) => !neverCharged(call) && !isNested(call));

  const instants = Array.from({ length: duration }, (_, ms) => ms);
  const runs = (call, ms) => call.from <= ms && ms < (call.to ?? Infinity);
  const crowd = instants.map((ms) => charged.filter((call) => runs(call, ms)).length);
  const lifeOf = (call) => instants.filter((ms) => runs(call, ms));

  const aggregates = {};
  const add = (type, subtype, ms) => {
    const amounts = {
      [`${type}.total.calls`]: 1,
      [`${type}.calls.${subtype}`]: 1,
      [`${type}.total.duration`]: ms / 1000,
      [`${type}.duration.${subtype}`]: ms / 1000,
    };
    for (const key in amounts) aggregates[key] = (aggregates[key] ?? 0) + amounts[key];
  };
  const isEntangled = (call) => isNested(call) || lifeOf(call).some((ms) => crowd[ms] > 1);
  for (const call of charged) {
    add(
      call.type,
      call.subtype,
      lifeOf(call).reduce((sum, ms) => sum + 1 / crowd[ms], 0),
    );
  }
  for (const call of counted) {
    if (neverCharged(call)) add(call.type, call.subtype, lifeOf(call).length);
    else if (counted.some((peer) => peer.type === call.type && isEntangled(peer))) {
      add(`${call.type}_detailed`, call.subtype, lifeOf(call).length);
    }
  }
  return {
    aggregates,
    code: crowd.filter((count) => count === 0).length / 1000,
    unfinished: counted.filter((call) => call.to === undefined).length,
  };
}
