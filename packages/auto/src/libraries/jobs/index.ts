import type { Library } from '../../instrument/library.js';
import { amqplib } from './amqplib/amqplib.js';
import { bullmq } from './bullmq.js';
import { kafkajs } from './kafkajs.js';
import { SCHEDULERS } from './schedulers.js';

export const JOBS: readonly Library[] = [amqplib, bullmq, kafkajs, ...SCHEDULERS];
