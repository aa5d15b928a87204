import type { Kind } from './variables.js';

export type PathTest = (path: string) => boolean;

export const paths: Kind<PathTest> = {
  takes: 'paths without a query, such as /health, /static/*',
  parse: (text) => (/^[/*][^\s?]*$/.test(text) ? testFor(text) : undefined),
};

// Not a RegExp: with several stars, a long URL would make one backtrack for seconds.
function testFor(pattern: string): PathTest {
  const [first = '', ...middle] = pattern.split('*');
  const last = middle.pop();
  if (last === undefined) return (path) => path === first;
  return (path) => {
    if (!path.startsWith(first) || !path.endsWith(last)) return false;
    let from = first.length;
    for (const part of middle) {
      const found = path.indexOf(part, from);
      if (found < 0) return false;
      from = found + part.length;
    }
    return from <= path.length - last.length;
  };
}
