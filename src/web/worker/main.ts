import { expose } from 'comlink';
import { problemService } from './problems.js';
import { stockService } from './stock.js';

const services = { ...problemService, ...stockService };

export type Services = typeof services;

expose(services);
