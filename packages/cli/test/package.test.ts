import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { installApp, run } from '../../../test/support/install';
import { lines, shop } from './support';

test('the packed tarball installs and runs', async () => {
  const cwd = await installApp({ packages: ['cli'] });
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'app.log'), lines(shop));
  const command = (...args) => run(join(cwd, 'node_modules/.bin/request-end'), args, { cwd });

  expect((await command('--version')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect((await command('report', '*.log', '--html', 'report.html')).stdout).toContain(
    'Likely N+1',
  );
  expect(readFileSync(join(cwd, 'report.html'), 'utf8')).toContain('Chart.js');
  expect(
    (await command('query', 'SELECT count(*) AS n FROM requests', 'app.log', '--csv')).stdout,
  ).toBe('n\n37\n');
}, 600_000);
