// nodemailer: a call for each mail, whatever the transport. One that speaks HTTP shows as its detail.

import type { Library } from '../../instrument/library.js';
import { library } from '../../instrument/library.js';
import { rows } from '../../instrument/methods.js';
import { call, type Describe } from '../../instrument/wrappers.js';

const describe: Describe = ({ transporter: { options } }) => ({
  name: 'sendMail',
  attributes: {
    'server.address': options?.host,
    'server.port': Number(options?.port) || undefined,
  },
});
const methods = { sendMail: call(describe, { nested: 'inside' }) };

export const nodemailer: Library = library(
  'nodemailer',
  '>=4 <11',
  rows({ file: /^(lib|dist\/cjs)\/mailer\/index\.js$/, on: 'prototype', methods }),
  rows({ file: 'dist/esm/mailer/index.js', esm: {}, on: 'default.prototype', methods }),
);
