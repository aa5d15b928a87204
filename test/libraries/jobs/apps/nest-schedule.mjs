import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Cron, ScheduleModule, SchedulerRegistry, Timeout } from '@nestjs/schedule';
import { slowCall, until } from './support.mjs';

let done = 0;
class Reports {
  constructor(registry) {
    this.registry = registry;
  }
  async send() {
    for (const job of this.registry.getCronJobs().values()) job.stop();
    await slowCall();
    done++;
  }
  warm() {
    done++;
    throw new RangeError('bug');
  }
}
Reflect.defineMetadata('design:paramtypes', [SchedulerRegistry], Reports);
const decorate = (method, decorator) =>
  decorator(Reports.prototype, method, Object.getOwnPropertyDescriptor(Reports.prototype, method));
decorate('send', Cron('* * * * * *'));
decorate('warm', Timeout(1));

class App {}
Module({ imports: [ScheduleModule.forRoot()], providers: [Reports] })(App);
const app = await NestFactory.createApplicationContext(App, { logger: false });
await until(() => done === 2);
await app.close();
