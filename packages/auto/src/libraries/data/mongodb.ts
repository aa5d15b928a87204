// The official instrumentation is not used: it records no wait for the pool, takes a failed write
// for a success, and copies every inserted document to blank its values.

import { splitAuthority } from '../../../../common/authority.js';
import type { Library, Patch, Support } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { rows, wholeModule } from '../../instrument/methods.js';
import type { Work } from '../../instrument/work.js';
import { call, type Describe, detached, wait } from '../../instrument/wrappers.js';
import { connecting, poolWait, type Server } from './describe.js';
import { describeCommand, writeErrorIn } from './mongodb-command.js';

const MONGODB: Server = { system: 'mongodb' };

function serverAt(address: string | undefined, database?: string): Server {
  return { ...MONGODB, database, ...splitAuthority(address ?? '') };
}

const onResult = (reply: unknown, work: Work): void => work.end(writeErrorIn(reply));

function commands(ends?: 'promise'): Patch {
  const describe: Describe = ({ address }, [{ db }, sent]) =>
    describeCommand(serverAt(address, db), sent);
  const methods = { command: call(describe, { ends, onResult }) };
  return rows({ file: 'lib/cmap/connection.js', on: 'Connection.prototype', methods });
}

const describe3: Describe = (_, [server, namespace, sent]) =>
  describeCommand(
    serverAt(server.description?.address ?? server.name, `${namespace}`.split('.')[0]),
    sent,
  );

const COMMANDS_3 = wholeModule('lib/core/wireprotocol/command.js', call(describe3, { onResult }));

interface Topology {
  readonly description: { readonly type: string; readonly hasKnownServers: boolean };
}

/** Selecting a server takes time only while the one that is needed is down. */
const selectServer = wait(({ description }: Topology) =>
  description.hasKnownServers && description.type !== 'ReplicaSetNoPrimary'
    ? undefined
    : connecting(MONGODB),
);
const checkOut = wait(({ address }) => poolWait(serverAt(address)));
const connect = wait(() => connecting(MONGODB));

const WAITS: readonly Patch[] = [
  rows({
    file: 'lib/cmap/connection_pool.js',
    on: 'ConnectionPool.prototype',
    methods: { checkOut, checkIn: detached },
  }),
  rows({
    file: /^lib\/(core\/)?sdam\/topology\.js$/,
    on: 'Topology.prototype',
    methods: { selectServer },
  }),
  rows({ file: 'lib/mongo_client.js', on: 'MongoClient?.prototype', methods: { connect } }),
];

export const MONGODB_PACKAGES: readonly Support[] = [
  covers('mongodb', '>=3.3 <4', COMMANDS_3, ...WAITS),
  covers('mongodb', '>=4 <6.4', commands(), ...WAITS),
  covers('mongodb', '>=6.4 <8', commands('promise'), ...WAITS),
];

export const mongodb: Library = { name: 'mongodb', packages: MONGODB_PACKAGES };
