const { routes } = require('./server.cjs');
const pino = require('pino')({ base: null, timestamp: false }, process.stdout);
const bunyan = require('bunyan').createLogger({ name: 'app' });
const { createLogger, transports } = require('winston');

const winston = createLogger({ transports: [new transports.Console()] });

routes['/log'] = (response) => {
  pino.info('from pino');
  winston.info('from winston');
  bunyan.info({ pid: 1, time: 'now' }, 'from bunyan');
  response.end();
};
