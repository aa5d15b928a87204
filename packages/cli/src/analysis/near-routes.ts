import { distance } from 'fastest-levenshtein';

const MAX_SUGGESTIONS = 3;

/** The routes that someone who typed `wanted` may have meant, nearest first. */
export function nearRoutes(wanted: string, routes: string[]): string[] {
  const typed = simplify(wanted.replace(/^[A-Z]+ +/, ''));
  const gapTo = (route: string): number => {
    const known = simplify(route);
    if (known === typed || fits(typed, known)) return 0;
    return typed.length > 2 && known.includes(typed) ? 1 : distance(typed, known);
  };
  const near = routes
    .map((route) => ({ route, gap: gapTo(route) }))
    .filter(({ route, gap }) => route !== wanted && gap <= Math.max(1, typed.length / 3));
  const least = Math.min(...near.map(({ gap }) => gap));
  const nearest = near.filter(({ gap }) => gap === least).map(({ route }) => route);
  return nearest.sort().slice(0, MAX_SUGGESTIONS);
}

/** Without case, the slashes at its ends, or the names of its parameters: `:id`, `{id}`, `[id]`. */
function simplify(route: string): string {
  return route
    .toLowerCase()
    .replace(/^\/|\/$/g, '')
    .replace(/(?<=^|\/)[:{[<][^/]*/g, ':');
}

/** Whether a path is one that the route would serve. */
function fits(path: string, route: string): boolean {
  const [given, parts] = [path.split('/'), route.split('/')];
  return (
    given.length === parts.length && parts.every((part, at) => part === ':' || part === given[at])
  );
}
