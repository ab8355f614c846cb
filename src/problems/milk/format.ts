import type { Reader } from '../../contest/io/reader.js';
import type { Output } from '../../contest/io/writer.js';
import { fields, type Limits } from './limits.js';
import type { Milk, MilkSolution } from './types.js';

export function read(input: Reader, within: Limits): Milk {
  const inFridge = input.number(fields.fridgeCount(within));
  const inShop = input.number(fields.shopCount(within));
  const perDay = input.number(fields.perDay(within, inFridge + inShop));
  const fridge = input.list(inFridge, fields.fridge(within));
  const shop = input.list(inShop, fields.shop(within));
  input.end();
  return { perDay, fridge, shop };
}

export function output(solution: MilkSolution): Output {
  return solution.feasible ? { first: solution.count, row: solution.bought } : { first: -1 };
}
