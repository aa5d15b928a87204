// A real MongoDB, with a collection for each thing that apps/clients/mongodb.mjs needs to happen.
import { MongoClient } from 'mongodb';
import { startMongod } from '../../support/servers';

export async function startMongodb() {
  const server = await startMongod();
  const client = await new MongoClient(server.url).connect();
  const db = client.db();
  const found = () => ({ name: 'hunter2', age: 1 });
  // A first batch holds 101 documents.
  await db.collection('paged').insertMany(Array.from({ length: 102 }, found));
  await db.collection('full').insertOne({ _id: 1 });
  const pipeline = [{ $project: { name: { $toInt: '$name' }, age: 1 } }];
  await db.createCollection('broken', { viewOn: 'paged', pipeline });
  await db.admin().command({
    configureFailPoint: 'failCommand',
    mode: 'alwaysOn',
    data: {
      failCommands: ['find'],
      namespace: 'test.slow',
      blockConnection: true,
      blockTimeMS: 20,
    },
  });
  await client.close();
  return server;
}
