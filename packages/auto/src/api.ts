// An entry of its own, so that a worker can put off loading the processor.
export { requestEnd } from '@request-end/processor';
