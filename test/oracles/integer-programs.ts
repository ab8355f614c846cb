// The statements as integer programs, with none of the solvers' reasoning.
import loadHighs from 'highs';

const highs = await loadHighs();

function optimum(goal, objective, constraints, integers) {
  const rows = constraints.map((row, i) => ` r${i}: ${row}`).join('\n');
  const model = `${goal}\n obj: ${objective}\nSubject To\n${rows}\nGeneral\n ${integers.join(' ')}\nEnd`;
  const { Status, ObjectiveValue } = highs.solve(model, { mip_rel_gap: 0 });
  if (Status === 'Infeasible') return -1;
  if (Status !== 'Optimal') throw new Error(Status);
  return Math.round(ObjectiveValue);
}

/** Assigns each carton to a day on which it is still good. */
export function mostCartonsByProgram({ perDay, fridge, shop }) {
  const days = (name, expiry) => Array.from({ length: expiry + 1 }, (_, day) => `${name}d${day}`);
  const owned = fridge.map((expiry, i) => days(`f${i}`, expiry));
  const offered = shop.map((expiry, i) => days(`s${i}`, expiry));
  const all = [...owned, ...offered];
  const drunkOn = (day) => all.flatMap((carton) => carton[day] ?? []);
  const constraints = [
    ...owned.map((carton) => `${carton.join(' + ')} = 1`),
    ...offered.map((carton) => `${carton.join(' + ')} <= 1`),
    ...days('', Math.max(...fridge, ...shop)).map((_, day) => `${drunkOn(day).join(' + ')} <= ${perDay}`),
  ];
  return optimum('Maximize', offered.flat().join(' + '), constraints, all.flat());
}

/** Each day: notes n and coins c are given, notes p and coins q come back, and h coins are held before it. */
export function leastChangeByProgram({ coins, bills, weights, note }) {
  const constraints = bills.flatMap((bill, i) => [
    `${note} n${i} + c${i} - ${note} p${i} - q${i} = ${bill}`,
    `q${i} <= ${note - 1}`,
    `c${i} - h${i} <= 0`,
    `h${i + 1} - h${i} + c${i} - q${i} = 0`,
  ]);
  const objective = weights.map((weight, i) => `${weight} p${i} + ${weight} q${i}`).join(' + ');
  const integers = bills.flatMap((_, i) => [`n${i}`, `c${i}`, `p${i}`, `q${i}`]);
  return optimum('Minimize', objective, [`h0 = ${coins}`, ...constraints], integers);
}
