// The watchdog runs our code in the middle of the app's statement, and regular expressions share state.

/** V8 gathers their matches in one buffer. Our patterns would change the result, or crash the process. */
const GATHERING = ['replace', 'match', 'split'];
const GROUPS = ['$1', '$2', '$3', '$4', '$5', '$6', '$7', '$8', '$9'] as const;

/** Uses no regular expression itself. */
export function isGatheringMatches(top: NodeJS.CallSite | undefined): boolean {
  const name = (top && !top.getScriptNameOrSourceURL() && top.getFunctionName()) || '';
  return GATHERING.some((part) => name.includes(part));
}

/** Old code reads `RegExp.$1` some time after its match. */
export function keepingGroups(work: () => void): void {
  const groups = GROUPS.map((name) => RegExp[name]);
  try {
    work();
  } finally {
    new RegExp(groups.map(({ length }) => `([^]{${length}})`).join('')).test(groups.join(''));
  }
}
