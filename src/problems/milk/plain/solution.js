// Codeforces 767D, "Cartons of milk": sorting, and a binary search on how many to buy.

// A shop carton is one number, expiry * POSITIONS + position, so that a typed array can sort it.
const POSITIONS = 2 ** 20;

function solve(next) {
  const n = next();
  const m = next();
  const perDay = next();
  const fridge = new Int32Array(n);
  const cartons = new Float64Array(m);
  for (let i = 0; i < n; i++) fridge[i] = next();
  for (let i = 0; i < m; i++) cartons[i] = next() * POSITIONS + i + 1;
  // Typed arrays sort as numbers. A plain array would sort as text.
  fridge.sort();
  cartons.sort();
  const shop = new Int32Array(m).map((_, i) => Math.floor(cartons[i] / POSITIONS));

  // Can the fridge and the `count` latest cartons of the shop all be drunk in time?
  function canDrink(count) {
    let f = 0;
    let s = m - count;
    for (let drunk = 0; drunk < n + count; drunk++) {
      const fromFridge = s === m || (f < n && fridge[f] <= shop[s]);
      const expiry = fromFridge ? fridge[f++] : shop[s++];
      const today = Math.floor(drunk / perDay);
      if (expiry < today) return false;
    }
    return true;
  }

  if (!canDrink(0)) {
    console.log('-1');
    return;
  }
  let enough = 0;
  let tooMany = m + 1;
  while (tooMany - enough > 1) {
    const middle = (enough + tooMany) >> 1;
    if (canDrink(middle)) enough = middle;
    else tooMany = middle;
  }

  const positions = new Int32Array(enough).map((_, i) => cartons[m - enough + i] % POSITIONS);
  console.log(`${enough}\n${positions.join(' ')}`);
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
