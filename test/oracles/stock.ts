// The stock model taken literally: one day at a time, and every possible purchase. All amounts are whole.

/** Lots are { amount, first, last }, in days from today, with `last` null for never. `perDay` may depend on the day. */
export function liveThrough(lots, perDay, days) {
  const left = lots.map(({ amount }) => amount);
  const unmet = [];
  for (let day = 0; day < days; day++) {
    let wanted = typeof perDay === 'function' ? perDay(day) : perDay;
    const usable = [...lots.keys()].filter((i) => lots[i].first <= day && day <= (lots[i].last ?? day));
    for (const i of usable.sort((a, b) => (lots[a].last ?? 1e9) - (lots[b].last ?? 1e9))) {
      const taken = Math.min(wanted, left[i]);
      left[i] -= taken;
      wanted -= taken;
    }
    unmet.push(wanted);
  }
  const wasted = left.map((amount, i) => (lots[i].last === null ? 0 : amount));
  return { wasted, waste: wasted.reduce((a, b) => a + b, 0), unmet };
}

/** Every choice of whole packs from the lines that adds no waste. */
export function harmlessPurchases(lots, lines, perDay, days) {
  const choices = lines.reduce(
    (earlier, { amount, pack }) =>
      earlier.flatMap((choice) =>
        Array.from({ length: Math.floor(amount / pack) + 1 }, (_, packs) => [...choice, packs * pack]),
      ),
    [[]],
  );
  const { waste } = liveThrough(lots, perDay, days);
  const wasteWith = (choice) =>
    liveThrough([...lots, ...lines.map((line, i) => ({ ...line, amount: choice[i] }))], perDay, days).waste;
  return choices.filter((choice) => wasteWith(choice) <= waste);
}

const sum = (values) => values.reduce((a, b) => a + b, 0);

/**
 * Stores are { lots, use }, where `use(day)` is that day's. The hub, if there is one, has no `use` and comes last:
 * it is asked each day for what the others lack.
 */
export function liveThroughDistrict(stores, days) {
  const lived = [];
  for (const { lots, use } of stores) {
    const others = [...lived];
    lived.push(liveThrough(lots, use ?? ((day) => sum(others.map(({ unmet }) => unmet[day]))), days));
  }
  return lived;
}

/**
 * The most packs that can be moved, found by trying every way to share them out. `surplus` lists
 * { from, packs, last }. A share is allowed if it adds nothing to its receiver's waste.
 */
export function mostMoved(stores, surplus, pack, arrival, days) {
  const harmless = stores.map(({ lots, use }, store) => {
    const lines = surplus.map(({ from, packs, last }) => ({
      amount: from === store ? 0 : packs * pack,
      pack,
      first: arrival,
      last,
    }));
    return harmlessPurchases(lots, lines, use, days);
  });
  let reachable = new Map([['', surplus.map(() => 0)]]);
  for (const shares of harmless) {
    const totals = [...reachable.values()].flatMap((given) =>
      shares.map((share) => given.map((amount, i) => amount + share[i])),
    );
    const possible = totals.filter((given) => given.every((amount, i) => amount <= surplus[i].packs * pack));
    reachable = new Map(possible.map((given) => [String(given), given]));
  }
  return Math.max(...[...reachable.values()].map(sum)) / pack;
}
