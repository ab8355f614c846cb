// Codeforces 1106E, "Lunar New Year and Red Envelopes": a sweep with a heap, then dp[time][budget].

// The collector's taste: more coins, and then the later d.
const isPreferred = (a, b) => (a.coins !== b.coins ? a.coins > b.coins : a.busyUntil > b.busyUntil);

function solve(next) {
  const [n, m, k] = [next(), next(), next()];
  const envelopes = [];
  for (let i = 0; i < k; i++) envelopes.push({ opens: next(), closes: next(), busyUntil: next(), coins: next() });
  envelopes.sort((a, b) => a.opens - b.opens);

  // What he takes at each moment, and when he is next free, if he is free and left alone.
  const coins = new Int32Array(n + 1);
  const freeAt = new Int32Array(n + 1);
  const open = [];
  for (let time = 1, i = 0; time <= n; time++) {
    while (i < k && envelopes[i].opens === time) push(open, envelopes[i++], isPreferred);
    while (open.length > 0 && open[0].closes < time) pop(open, isPreferred);
    // With nothing open, he gets 0 coins and is free at the next moment.
    coins[time] = open.length > 0 ? open[0].coins : 0;
    freeAt[time] = open.length > 0 ? open[0].busyUntil + 1 : time + 1;
  }

  // dp[time][budget]: the least he gets from `time` on, if he is free then and `budget` disturbances are left.
  // A budget needs only itself and the one below, so two columns are kept. Totals reach 10^14, which is exact.
  let below = new Float64Array(n + 2);
  let dp = new Float64Array(n + 2);
  for (let budget = 0; budget <= m; budget++) {
    [below, dp] = [dp, below];
    for (let time = n; time >= 1; time--) {
      const leftAlone = coins[time] + dp[freeAt[time]];
      dp[time] = budget > 0 ? Math.min(leftAlone, below[time + 1]) : leftAlone;
    }
  }
  console.log(String(dp[1]));
}

// A binary heap in an array. `isBefore(a, b)` says that a belongs nearer the top, heap[0].
function push(heap, item, isBefore) {
  let at = heap.length;
  while (at > 0 && isBefore(item, heap[(at - 1) >> 1])) {
    heap[at] = heap[(at - 1) >> 1];
    at = (at - 1) >> 1;
  }
  heap[at] = item;
}

function pop(heap, isBefore) {
  const top = heap[0];
  const item = heap.pop();
  let at = 0;
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && isBefore(heap[child + 1], heap[child])) child++;
    if (!isBefore(heap[child], item)) break;
    heap[at] = heap[child];
    at = child;
  }
  if (heap.length > 0) heap[at] = item;
  return top;
}

// Numbers are read straight from the bytes: splitting a large input into strings is slow.
const chunks = [];
process.stdin.on('data', (chunk) => chunks.push(chunk));
process.stdin.on('end', () => {
  const bytes = Buffer.concat(chunks);
  let at = 0;
  solve(() => {
    while (bytes[at] < 48) at++;
    let value = 0;
    while (bytes[at] >= 48) value = value * 10 + bytes[at++] - 48;
    return value;
  });
});
