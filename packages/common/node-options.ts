/** As NODE_OPTIONS wants it. Some tools split that variable at spaces, so only quote if need be. */
export function quotePath(path: string): string {
  return /[\s"]/.test(path) ? `"${path.replace(/["\\]/g, '\\$&')}"` : path;
}
