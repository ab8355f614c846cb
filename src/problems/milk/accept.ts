import { writtenList, writtenNumber, writtenRecord } from '../../contest/written.js';
import { fields, limits } from './limits.js';
import type { Milk } from './types.js';

export function accept(value: unknown): Milk {
  const written = writtenRecord(value);
  const fridge = writtenList(written.fridge, 'fridge', fields.fridge(limits), fields.fridgeCount(limits));
  const shop = writtenList(written.shop, 'shop', fields.shop(limits), fields.shopCount(limits));
  const perDay = writtenNumber(written.perDay, 'perDay', fields.perDay(limits, fridge.length + shop.length));
  return { perDay, fridge, shop };
}
