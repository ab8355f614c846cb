// The statements, followed to the letter, over every possible choice.

function drinksAll(cartons, perDay) {
  const left = [...cartons].sort((a, b) => a - b);
  for (let day = 0; left.length > 0; day++) {
    if (left[0] < day) return false;
    left.splice(0, perDay);
  }
  return true;
}

export function mostCartons({ perDay, fridge, shop }) {
  let most = -1;
  for (let subset = 0; subset < 1 << shop.length; subset++) {
    const bought = shop.filter((_, i) => subset & (1 << i));
    if (drinksAll([...fridge, ...bought], perDay)) most = Math.max(most, bought.length);
  }
  return most;
}

/** Tries every number of coins, with just enough notes or one too many. */
export function leastChange({ coins, bills, weights, note = 100 }) {
  let costByHeld = new Map([[coins, 0]]);
  bills.forEach((bill, day) => {
    const next = new Map();
    for (const [held, cost] of costByHeld) {
      for (let given = 0; given <= held; given++) {
        const enough = Math.max(0, Math.ceil((bill - given) / note));
        for (const notes of [enough, enough + 1]) {
          const back = notes * note + given - bill;
          const after = held - given + (back % note);
          const total = cost + (Math.floor(back / note) + (back % note)) * weights[day];
          if (!(next.get(after) <= total)) next.set(after, total);
        }
      }
    }
    costByHeld = next;
  });
  return Math.min(...costByHeld.values());
}

function pickAt({ opens, closes, busyUntil, coins }, now) {
  let pick = { coins: 0, until: now };
  for (let i = 0; i < opens.length; i++) {
    const better = coins[i] > pick.coins || (coins[i] === pick.coins && busyUntil[i] > pick.until);
    if (opens[i] <= now && now <= closes[i] && better) pick = { coins: coins[i], until: busyUntil[i] };
  }
  return pick;
}

export function leastCollected(instance, now = 1, budget = instance.budget) {
  if (now > instance.moments) return 0;
  const { coins, until } = pickAt(instance, now);
  const taking = coins + leastCollected(instance, until + 1, budget);
  return budget === 0 ? taking : Math.min(taking, leastCollected(instance, now + 1, budget - 1));
}

/** The plain n × m table: the least total for each budget. */
export function collectedByBudget(instance) {
  const rows = [];
  rows[instance.moments + 1] = new Array(instance.budget + 1).fill(0);
  for (let now = instance.moments; now >= 1; now--) {
    const { coins, until } = pickAt(instance, now);
    rows[now] = rows[until + 1].map((rest, budget) => Math.min(coins + rest, rows[now + 1][budget - 1] ?? Infinity));
  }
  return rows[1];
}
