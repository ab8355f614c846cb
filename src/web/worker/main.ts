import { expose } from 'comlink';
import { problemService } from './problems.js';
import { resultService } from './results.js';
import { stockService } from './stock.js';

const services = { ...problemService, ...stockService, ...resultService };

export type Services = typeof services;

expose(services);
