import { oneOf, readList } from '../settings/variables.js';

export interface Entry {
  /** The class that `@opentelemetry/instrumentation-<name>` exports. */
  readonly className: string;
  /** Its spans are layers of the app's own code, wanted only for the route and for errors. */
  readonly layers?: true;
  /** It finds no request, route or call, so it runs only when asked for. */
  readonly optIn?: true;
}

export const CATALOGUE: Record<string, Entry> = {
  amqplib: { className: 'AmqplibInstrumentation' },
  'aws-lambda': { className: 'AwsLambdaInstrumentation' },
  'aws-sdk': { className: 'AwsInstrumentation' },
  bunyan: { className: 'BunyanInstrumentation', optIn: true },
  'cassandra-driver': { className: 'CassandraDriverInstrumentation' },
  connect: { className: 'ConnectInstrumentation', layers: true },
  dataloader: { className: 'DataloaderInstrumentation', optIn: true },
  dns: { className: 'DnsInstrumentation', optIn: true },
  express: { className: 'ExpressInstrumentation', layers: true },
  fs: { className: 'FsInstrumentation', optIn: true },
  // This and lru-memoizer keep a callback with its own request.
  'generic-pool': { className: 'GenericPoolInstrumentation' },
  graphql: { className: 'GraphQLInstrumentation', optIn: true },
  grpc: { className: 'GrpcInstrumentation' },
  hapi: { className: 'HapiInstrumentation', layers: true },
  http: { className: 'HttpInstrumentation' },
  ioredis: { className: 'IORedisInstrumentation' },
  kafkajs: { className: 'KafkaJsInstrumentation' },
  knex: { className: 'KnexInstrumentation' },
  koa: { className: 'KoaInstrumentation', layers: true },
  'lru-memoizer': { className: 'LruMemoizerInstrumentation' },
  memcached: { className: 'MemcachedInstrumentation' },
  mongodb: { className: 'MongoDBInstrumentation' },
  mongoose: { className: 'MongooseInstrumentation' },
  mysql: { className: 'MySQLInstrumentation' },
  mysql2: { className: 'MySQL2Instrumentation' },
  'nestjs-core': { className: 'NestInstrumentation', layers: true },
  net: { className: 'NetInstrumentation', optIn: true },
  openai: { className: 'OpenAIInstrumentation' },
  oracledb: { className: 'OracleInstrumentation' },
  pg: { className: 'PgInstrumentation' },
  pino: { className: 'PinoInstrumentation', optIn: true },
  redis: { className: 'RedisInstrumentation' },
  restify: { className: 'RestifyInstrumentation', layers: true },
  router: { className: 'RouterInstrumentation', optIn: true },
  'socket.io': { className: 'SocketIoInstrumentation' },
  tedious: { className: 'TediousInstrumentation' },
  undici: { className: 'UndiciInstrumentation' },
  winston: { className: 'WinstonInstrumentation', optIn: true },
};

const NAMES = [...Object.keys(CATALOGUE), 'fastify'].sort();

/** The rest of OpenTelemetry's own bundle, which a list written for that may turn off. */
const NOT_SHIPPED = ['cucumber', 'host-metrics', 'runtime-node'];

export function readInstrumentationNames(): string[] {
  const enabled = readList('OTEL_NODE_ENABLED_INSTRUMENTATIONS', oneOf(NAMES));
  const disabled = readList(
    'OTEL_NODE_DISABLED_INSTRUMENTATIONS',
    oneOf([...NAMES, ...NOT_SHIPPED]),
  );
  const isWanted = (name: string): boolean =>
    enabled.length > 0 ? enabled.includes(name) : !CATALOGUE[name]?.optIn;
  return NAMES.filter((name) => isWanted(name) && !disabled.includes(name));
}
