// What a thread does for `runInThreads`.

import { TotalsPlan, type TotalsRequest } from "../../theory/exact/totals.js";

export interface PrimeTask {
  /** The same in all tasks of a thread. */
  readonly request: TotalsRequest;
  readonly prime: number;
}

let plan: TotalsPlan | undefined;

export function residues({ request, prime }: PrimeTask): Float64Array {
  plan ??= new TotalsPlan(request);
  return plan.residues(prime);
}
