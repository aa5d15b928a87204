// Real servers, each on a free loopback port with a folder of its own.
import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findMongod } from './conda.mjs';

export interface Server {
  /** What a client connects to, such as `redis://127.0.0.1:40123`. */
  readonly url: string;
  readonly port: number;
  /** Ends the server's processes and removes its data. */
  stop(): Promise<void>;
}

const HOST = '127.0.0.1';

/** PostgreSQL refuses to run as root, so under root a server runs as `nobody`. */
const USER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};

/** The user `postgres` needs no password. */
export function startPostgres(): Promise<Server> {
  return start('postgresql', async ({ folder, port, run, serve }) => {
    const versions = '/usr/lib/postgresql';
    const newest = existsSync(versions) ? Math.max(...readdirSync(versions).map(Number)) : 0;
    const bin = `${versions}/${newest}/bin`;
    await run(`${bin}/initdb`, '--auth=trust', '--username=postgres', '--no-sync', '-EUTF8', 'pg');
    const args = ['-D', 'pg', '-h', HOST, '-p', `${port}`, '-k', folder, '-F'];
    // SIGQUIT is its immediate shutdown, which also frees its shared memory.
    await serve(`${bin}/postgres`, args, /ready to accept connections/, { signal: 'SIGQUIT' });
    return `postgres://postgres@${HOST}:${port}/postgres`;
  });
}

/** The user `root` needs no password, and the database `test` exists. */
export function startMariadb(): Promise<Server> {
  return start('mariadb-server', async ({ folder, port, run, serve }) => {
    const shared = ['--no-defaults', `--datadir=${folder}/data`, '--innodb-log-file-size=4M'];
    await run('mariadb-install-db', ...shared, '--auth-root-authentication-method=normal');
    const address = [`--bind-address=${HOST}`, `--port=${port}`, `--socket=${folder}/socket`];
    const fast = '--innodb-flush-log-at-trx-commit=0';
    await serve('mariadbd', [...shared, ...address, fast], /ready for connections/);
    return `mysql://root@${HOST}:${port}/test`;
  });
}

export function startRedis(): Promise<Server> {
  return start('redis-server', async ({ port, serve }) => {
    const args = ['--bind', HOST, '--port', `${port}`, '--save', ''];
    await serve('redis-server', args, /Ready to accept connections/);
    return `redis://${HOST}:${port}`;
  });
}

/** Its `url` is `host:port`, as the clients take it. */
export function startMemcached(): Promise<Server> {
  return start('memcached', async ({ port, serve }) => {
    await serve('memcached', ['-l', HOST, '-p', `${port}`, '-U', '0', '-vv'], /server listening/);
    return `${HOST}:${port}`;
  });
}

/** It takes `configureFailPoint`, by which a test can make a command slow. */
export function startMongod(): Promise<Server> {
  return start('mongodb', async ({ folder, port, serve }) => {
    const args = ['--bind_ip', HOST, '--port', `${port}`, '--nounixsocket', '--dbpath', folder];
    const forTests = ['--setParameter', 'enableTestCommands=1'];
    // The binary is in the checkout, which `nobody` may be unable to read.
    await serve(findMongod(), [...args, ...forTests], /Waiting for connections/, { user: {} });
    return `mongodb://${HOST}:${port}/test`;
  });
}

/** The slowest to start: about ten seconds of CPU. */
export function startRabbitmq(): Promise<Server> {
  return start('rabbitmq-server', async ({ folder, port, serve }) => {
    // Left to itself, Erlang starts a port mapper that listens everywhere and outlives the server.
    const mapperPort = `${await freePort()}`;
    await serve('epmd', ['-d', '-address', HOST, '-port', mapperPort], /epmd running/);
    writeFileSync(join(folder, 'rabbitmq.conf'), `listeners.tcp.1 = ${HOST}:${port}\n`);
    const env = {
      ERL_EPMD_ADDRESS: HOST,
      ERL_EPMD_PORT: mapperPort,
      RABBITMQ_CONFIG_FILE: join(folder, 'rabbitmq.conf'),
      RABBITMQ_DIST_PORT: `${await freePort()}`,
      RABBITMQ_ENABLED_PLUGINS_FILE: join(folder, 'plugins'),
      RABBITMQ_LOG_BASE: folder,
      RABBITMQ_LOGS: '-',
      RABBITMQ_MNESIA_BASE: join(folder, 'data'),
      RABBITMQ_NODENAME: `test${port}@localhost`,
      RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS:
        '-kernel inet_dist_use_interface {127,0,0,1} +sbwt none +sbwtdcpu none +sbwtdio none',
    };
    await serve('/usr/lib/rabbitmq/bin/rabbitmq-server', [], /Server startup complete/, { env });
    return `amqp://${HOST}:${port}`;
  });
}

interface Place {
  readonly folder: string;
  readonly port: number;
  /** Runs a command to its end. */
  run(command: string, ...args: string[]): Promise<unknown>;
  /** Starts a process that runs until `stop`, and waits for it to print `ready`. */
  serve(command: string, args: string[], ready: RegExp, options?: ServeOptions): Promise<void>;
}

interface ServeOptions {
  readonly env?: Record<string, string>;
  readonly user?: typeof USER;
  /** What ends it. Default: SIGKILL. */
  readonly signal?: NodeJS.Signals;
}

async function start(packageName: string, launch: (place: Place) => Promise<string>) {
  const folder = mkdtempSync(join(tmpdir(), `request-end-${packageName}-`));
  chmodSync(folder, 0o777);
  const port = await freePort();
  const env = { PATH: `${process.env.PATH}:/usr/sbin`, HOME: folder, LC_ALL: 'C.UTF-8' };
  const options = { cwd: folder, env };
  const children = new Map<ChildProcess, NodeJS.Signals>();

  function signalAll(): void {
    // Each child leads a process group, which holds whatever it has started in turn.
    for (const [{ pid }, signal] of children) if (pid) process.kill(-pid, signal);
  }

  async function stop(): Promise<void> {
    process.off('exit', signalAll);
    const exits = [...children.keys()].map((child) => once(child, 'exit'));
    signalAll();
    await Promise.all(exits);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }

  const place: Place = {
    folder,
    port,
    run: (command, ...args) => promisify(execFile)(command, args, { ...options, ...USER }),
    serve(command, args, ready, { env: more, user = USER, signal = 'SIGKILL' } = {}) {
      const own = { ...user, env: { ...env, ...more }, detached: true };
      const child = spawn(command, args, { ...options, ...own });
      if (child.pid) children.set(child, signal);
      child.on('exit', () => children.delete(child));
      return printed(child, ready);
    },
  };

  process.on('exit', signalAll);
  try {
    return { url: await launch(place), port, stop };
  } catch (cause) {
    await stop();
    throw new Error(`The server of the ${packageName} package did not start`, { cause });
  }
}

function printed(child: ChildProcess, ready: RegExp): Promise<void> {
  return new Promise((resolve, reject) => {
    let output = '';
    let isReady = false;
    // This keeps reading afterwards, so that the server never blocks on a full pipe.
    const read = (chunk: Buffer): void => {
      if (isReady) return;
      output += chunk;
      isReady = ready.test(output);
      if (isReady) resolve();
    };
    child.stdout?.on('data', read);
    child.stderr?.on('data', read);
    child.on('error', reject);
    child.on('close', () => reject(new Error(`${child.spawnfile} exited:\n${output}`)));
  });
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
