// What `explain` finds for one route.

import { functionName } from '../analysis/parts.js';
import { formatSeconds, formatShare, plural } from '../base/format.js';
import type { Shift } from '../compare/causes.js';
import type { RouteContrast } from '../explain/model.js';
import { failureNotes, loopWaitNote, NO_FIELDS } from '../explain/notes.js';
import { type Child, element, note, subtype, table } from './dom.js';

export function contrastDetail(word: 'slowest' | 'failed', contrast: RouteContrast): Child[] {
  const { requests, mean, otherMean, causes, fields } = contrast;
  const title = element('h3', {}, word === 'failed' ? 'The failures' : 'The slowest 5%');
  const selected = `${plural(requests, 'request')}, ${formatSeconds(mean)} on average.`;
  if (otherMean === null) return [title, ...note(`${selected} There are no others.`)];

  const row = (name: Child, { before, after, change }: Shift): Child[] => [
    name,
    formatSeconds(after.seconds),
    formatSeconds(before.seconds),
    `+${formatSeconds(change)}`,
  ];
  const grown = causes
    .filter(({ change }) => change > 0)
    .flatMap((cause) => [
      row(element('b', {}, cause.type), cause),
      ...cause.subtypes.map((part) => row(subtype(cause.type, part.subtype), part)),
      ...cause.functions.map((one) => row(subtype('function', `in ${functionName(one)}`), one)),
    ]);
  const common = fields.map(({ key, value, share, otherShare }) => [
    element('code', {}, `${key}=${value}`),
    formatShare(share, 1),
    formatShare(otherShare, 1),
  ]);
  return [
    title,
    ...note(`${selected} The others take ${formatSeconds(otherMean)}.`),
    ...failureNotes(contrast).flatMap(note),
    ...(grown.length > 0 ? [table(['What grew', word, 'others', 'change'], grown)] : []),
    ...note(loopWaitNote(contrast)),
    ...(common.length > 0
      ? [table(['What they have in common', word, 'others'], common)]
      : note(NO_FIELDS)),
  ];
}
