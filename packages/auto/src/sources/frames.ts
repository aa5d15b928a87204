// Reads a stack of ours as positions in the scripts that ran, whoever formats the app's stacks.
import { type Frame, parseFrame } from '../../../common/stacks.js';
import { mayHaveSources, originByPath } from './origin.js';
import { scriptNamed } from './scripts.js';

type Formatter = (error: Error, sites: NodeJS.CallSite[]) => unknown;

/** V8 formats a stack when it is first read, and none of the app's code runs meanwhile. */
export function framesOf(error: Error): Frame[] {
  // Under Jest, an error may be of another realm.
  const realm = error.constructor as ErrorConstructor;
  const theirs: Formatter | undefined = realm.prepareStackTrace;
  const before = Object.getOwnPropertyDescriptor(realm, 'prepareStackTrace');
  const value: Formatter = (_, sites) => sites;
  if (!Reflect.defineProperty(realm, 'prepareStackTrace', { value, configurable: true })) return [];
  const sites: unknown = error.stack;
  if (before) Object.defineProperty(realm, 'prepareStackTrace', before);
  else Reflect.deleteProperty(realm, 'prepareStackTrace');

  return (Array.isArray(sites) ? sites : []).flatMap((site: NodeJS.CallSite) => {
    const frame = {
      name: site.getFunctionName() ?? '',
      script: site.getScriptNameOrSourceURL() ?? '',
      line: site.getLineNumber() ?? 0,
      column: site.getColumnNumber() ?? 0,
    };
    if (!frame.script) return [];
    const isOpen = mayHaveSources(originByPath(frame.script, frame.line, frame.column));
    if (!theirs || !isOpen || scriptNamed(frame.script).map) return frame;
    // A tool such as Jest keeps its maps to itself, and applies them as it formats.
    const mapped = parseFrame(
      String(theirs(error, [site]))
        .split('\n')
        .at(-1) ?? '',
    );
    const isMapped = mapped && (mapped.line !== frame.line || mapped.column !== frame.column);
    return isMapped ? { ...mapped, isMapped } : frame;
  });
}
