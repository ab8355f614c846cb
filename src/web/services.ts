import { type Remote, wrap } from 'comlink';
import type { Services } from './worker/main.js';

/** Filled in by the build, since a page on disk cannot load a worker from another file. */
declare const WORKER_SOURCE: string;

const address = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));

/** The stock view's worker, which holds the plan between questions. */
export const services: Remote<Services> = wrap(new Worker(address));

export type Job<Value> = (services: Remote<Services>) => Promise<Value>;

/** A worker that holds nothing between jobs, so that a job can be stopped by ending it. */
export class StoppableWorker {
  private started?: { readonly worker: Worker; readonly services: Remote<Services> };
  private isBusy = false;

  /** Stops the job before it. A stopped job never settles. */
  run<Value>(job: Job<Value>): Promise<Value> {
    this.stop();
    if (!this.started) {
      const worker = new Worker(address);
      this.started = { worker, services: wrap(worker) };
    }
    const { started } = this;
    this.isBusy = true;
    return new Promise((resolve, reject) => {
      started.worker.onerror = ({ message }): void => {
        this.stop();
        reject(new Error(message || 'The browser stopped the work.'));
      };
      const settle = (): void => {
        if (this.started !== started) return;
        this.isBusy = false;
        resolve(result);
      };
      const result = job(started.services);
      result.then(settle, settle);
    });
  }

  stop(): void {
    if (!this.isBusy) return;
    this.started?.worker.terminate();
    this.started = undefined;
    this.isBusy = false;
  }
}
