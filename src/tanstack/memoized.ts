import { sameItems } from '../core/memo.js';

/** A function that computes again only when one of its inputs is another. */
export function memoized<Inputs extends unknown[], Result>(
  inputsOf: () => [...Inputs],
  compute: (...inputs: NoInfer<Inputs>) => Result,
): () => Result {
  let last: { inputs: Inputs; result: Result } | undefined;
  return () => {
    const inputs = inputsOf();
    if (!last || !sameItems(inputs, last.inputs)) last = { inputs, result: compute(...inputs) };
    return last.result;
  };
}
