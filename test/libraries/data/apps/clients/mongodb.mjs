import { each, load, promised, SECRET } from '../support.mjs';

const url = `${process.env.MONGODB_URL}?maxPoolSize=2`;
const filter = { name: SECRET, age: { $in: [1, 2] } };
const UNIFIED = { useUnifiedTopology: true, useNewUrlParser: true };

async function driver(name, options) {
  const { MongoClient } = await load(name);
  const db = (await new MongoClient(url, options).connect()).db();
  const actions = promised({
    one: () => db.collection('slow').findOne(filter),
    fail: () => db.collection('broken').findOne(filter),
    duplicate: () => db.collection('full').insertOne({ _id: 1, name: SECRET }),
    bulk: () => db.collection('items').insertMany([{}, {}, {}]),
    async many() {
      await db.collection('paged').find(filter).toArray();
      await db.collection('items').insertOne({ name: SECRET });
      await db.collection('items').updateOne(filter, { $set: { name: SECRET } });
      await db
        .collection('items')
        .aggregate([{ $match: filter }])
        .toArray();
    },
  });
  const hasCallbacks = /[34]$/.test(name);
  if (hasCallbacks) actions.one = (done) => db.collection('slow').findOne(filter, done);
  return actions;
}

async function mongoose(name) {
  const library = await load(name);
  const options = name === 'mongoose5' ? UNIFIED : {};
  const modelOn = (connection, collection) => {
    const settings = { collection, autoIndex: false, autoCreate: false };
    const fields = { name: String, age: Number };
    return connection.model(collection, new library.Schema(fields, settings));
  };
  const connection = library.createConnection();
  await connection.openUri(url, options);
  const [Slow, Broken] = ['slow', 'broken'].map((each) => modelOn(connection, each));

  // The tenth request connects, and the others wait in mongoose's buffer until it has.
  const late = library.createConnection();
  const Buffered = modelOn(late, 'slow');
  let arrivals = 0;

  const actions = promised({
    one: () => Slow.findOne(filter),
    fail: () => Broken.findOne(filter),
    saved: () => new Slow({ name: SECRET }).save(),
    buffered() {
      if (++arrivals === 10) setTimeout(() => late.openUri(url, options), 50);
      return Buffered.findOne(filter);
    },
  });
  if (name !== 'mongoose') actions.one = (done) => Slow.findOne(filter, done);
  return actions;
}

export const mongodb = {
  ...each(['mongodb', 'mongodb6', 'mongodb5', 'mongodb4'], driver),
  mongodb3: () => driver('mongodb3', UNIFIED),
  'mongodb3-legacy': () => driver('mongodb3', { useNewUrlParser: true, poolSize: 2 }),
  ...each(['mongoose', 'mongoose6', 'mongoose5'], mongoose),
};
