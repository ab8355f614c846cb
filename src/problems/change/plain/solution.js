// Codeforces 767E, "Change-free": pay exactly, and when the coins run out, undo the cheapest exact payment.

function solve(next) {
  const n = next();
  let coins = next();
  const bills = Array.from({ length: n }, next);
  const weights = Array.from({ length: n }, next);

  const costToBreak = bills.map((bill, day) => (100 - (bill % 100)) * weights[day]);
  const isCheaper = (a, b) => costToBreak[a] < costToBreak[b];
  const paidExactly = []; // a heap of days, with the cheapest to break on top
  const breaksNote = new Uint8Array(n);
  let total = 0; // below 10^12, so it is exact

  for (let day = 0; day < n; day++) {
    const rest = bills[day] % 100;
    if (rest === 0) continue; // notes alone pay this bill, and bring no change
    push(paidExactly, day, isCheaper);
    coins -= rest;
    if (coins < 0) {
      // Whichever day breaks a note keeps its `rest` and gets 100 - rest back: 100 coins more.
      const cheapest = pop(paidExactly, isCheaper);
      total += costToBreak[cheapest];
      breaksNote[cheapest] = 1;
      coins += 100;
    }
  }

  const payments = bills.map((bill, day) => {
    const notes = Math.floor(bill / 100);
    return breaksNote[day] ? `${notes + 1} 0` : `${notes} ${bill % 100}`;
  });
  console.log(`${total}\n${payments.join('\n')}`);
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
