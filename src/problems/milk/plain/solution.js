// Codeforces 767D, "Cartons of milk": sorting, and a binary search on how many to buy.

// Can the fridge and the `count` latest cartons of the shop all be drunk in time? Both lists are sorted.
function canDrink(fridge, shop, count, perDay) {
  let f = 0;
  let s = shop.length - count;
  for (let drunk = 0; drunk < fridge.length + count; drunk++) {
    const fromFridge = s === shop.length || (f < fridge.length && fridge[f] <= shop[s]);
    const expiry = fromFridge ? fridge[f++] : shop[s++];
    // Days 0 to `expiry` have room for only so many cartons.
    if (drunk >= (expiry + 1) * perDay) return false;
  }
  return true;
}

function readList(next, length) {
  const list = new Int32Array(length);
  for (let i = 0; i < length; i++) list[i] = next();
  return list;
}

function solve(next) {
  const [n, m, perDay] = [next(), next(), next()];
  // Typed arrays sort as numbers. A plain array would sort as text.
  const fridge = readList(next, n).sort();
  const shelf = readList(next, m);
  const shop = shelf.slice().sort();

  if (!canDrink(fridge, shop, 0, perDay)) {
    console.log('-1');
    return;
  }
  let enough = 0;
  let tooMany = m + 1;
  while (tooMany - enough > 1) {
    const middle = (enough + tooMany) >> 1;
    if (canDrink(fridge, shop, middle, perDay)) enough = middle;
    else tooMany = middle;
  }

  // Buy every carton later than the soonest one bought, and then as many of that date as are still needed.
  const soonest = enough > 0 ? shop[m - enough] : Number.POSITIVE_INFINITY;
  const positions = new Int32Array(enough);
  let bought = 0;
  for (let i = 0; i < m; i++) if (shelf[i] > soonest) positions[bought++] = i + 1;
  for (let i = 0; bought < enough; i++) if (shelf[i] === soonest) positions[bought++] = i + 1;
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
