/**
 * `map`, for code that runs for each of many items. The lists that `map` makes change kind once its caller is
 * optimised, and V8 then compiles all that reads them again, which takes longer than the work itself.
 */
export function mapped<From, To>(list: readonly From[], make: (member: From, at: number) => To): To[] {
  const made = new Array<To>(list.length);
  for (let at = 0; at < list.length; at++) made[at] = make(list[at], at);
  return made;
}
