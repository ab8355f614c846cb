import { type Remote, wrap } from 'comlink';
import type { Services } from './worker/main.js';

/** Filled in by the build, since a page on disk cannot load a worker from another file. */
declare const WORKER_SOURCE: string;

/** All reading and planning happens in this worker. */
export const services: Remote<Services> = wrap(
  new Worker(URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }))),
);
