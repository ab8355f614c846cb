// The stock model taken literally: one day at a time, and every possible purchase. All amounts are whole.

/** Lots are { amount, first, last }, in days from today, with `last` null for never. */
export function liveThrough(lots, perDay, days) {
  const left = lots.map(({ amount }) => amount);
  const unmet = [];
  for (let day = 0; day < days; day++) {
    let wanted = perDay;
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
