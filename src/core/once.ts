/** Works out a result when it is first asked for, and then keeps it. */
export function once<Given extends unknown[], Result>(
  work: (...given: Given) => Result,
): (...given: Given) => Result {
  let known: { result: Result } | undefined;
  return (...given) => (known ??= { result: work(...given) }).result;
}
