import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { Failure, orFail } from '../base/failure.js';
import { type Input, identityOf } from '../input/files.js';
import type { PageData } from './page-data.js';

/** `--html *.log` is an easy slip, and would write over the first log. */
export function refuseToOverwrite(path: string, inputs: Input[]): void {
  if (!existsSync(path)) return;
  const refusal = (reason: string): Failure =>
    new Failure('usage', `--html will not write over ${path}, which ${reason}.`);
  if (inputs.some(({ identity }) => identity === identityOf(path))) {
    throw refusal('is one of the inputs');
  }
  if (statSync(path).size > 0 && !/\.html?$/i.test(path)) {
    throw refusal('exists and is not named .html');
  }
}

export function writePage(path: string, data: PageData): void {
  const html = toHtml(data);
  orFail(`write ${path}`, () => writeFileSync(path, html));
}

function toHtml(data: PageData): string {
  const asset = (name: string): string => readFileSync(new URL(name, import.meta.url), 'utf8');
  const hash = (text: string): string =>
    `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const script = asset('page.iife.js');
  const style = asset('page.css');
  // The browser itself then refuses any request, and any script but ours.
  const policy = `default-src 'none'; img-src data:; script-src ${hash(script)}; style-src ${hash(style)}`;

  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Where the time went</title>
<style>${style}</style>
<body>
<noscript>This report is drawn by JavaScript.</noscript>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}
