// Runs a command in the test's own process. A child spends half a second on loading DuckDB, so only
// the tests of stdin, signals, worker threads and usage start one.
import { Command } from 'commander';
import { expect, vi } from 'vitest';
import { Failure } from '../src/base/failure';
import { addCheck } from '../src/commands/check';
import { addQuery } from '../src/commands/query';
import { addReport } from '../src/commands/report';
import { folder } from './support';

export async function command(args) {
  const program = new Command().exitOverride();
  for (const add of [addReport, addQuery, addCheck]) add(program);
  const result = { stdout: '', stderr: '', code: 0 };
  const spies = ['stdout', 'stderr'].map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      result[name] += text;
      return true;
    }),
  );
  const cwd = process.cwd();
  process.chdir(folder);
  try {
    await program.parseAsync(args, { from: 'user' });
    result.code = process.exitCode ?? 0;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    result.stderr += `request-end: ${error.message}\n`;
    result.code = error.exitCode;
  } finally {
    process.exitCode = undefined;
    process.chdir(cwd);
    for (const spy of spies) spy.mockRestore();
  }
  return result;
}

export async function answer(args) {
  const { stdout, stderr, code } = await command([...args, '--json']);
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}
