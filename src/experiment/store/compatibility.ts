import { cellKey, describeCell } from "../../statistic/cell.js";
import type { Manifest } from "./manifest.js";

export function describeShard({ shard }: Manifest): string {
  return shard ? `shard ${shard.index}/${shard.count}` : "a whole run";
}

/** Why the samples of `old` cannot be part of `next`; nothing if `next` is the same experiment or a larger one. */
export function difference(old: Manifest, next: Manifest): string | undefined {
  const names = ({ collectors }: Manifest): string => collectors.map(({ name }) => name).join(", ");
  if (old.samplerVersion !== next.samplerVersion) {
    return `it was made by planarlab ${old.productVersion}, which draws other graphs from a seed (sampler version ${old.samplerVersion}, not ${next.samplerVersion})`;
  }
  const aspects: [string, (manifest: Manifest) => unknown][] = [
    ["name", (manifest) => `"${manifest.experiment.name}"`],
    ["seed", (manifest) => manifest.seed],
    ["list of collectors", names],
    ["saveGraphs", (manifest) => manifest.experiment.saveGraphs],
  ];
  for (const [what, read] of aspects)
    if (read(old) !== read(next)) return `its ${what} is ${read(old)}, not ${read(next)}`;
  const changed = old.collectors.find(
    (collector, i) => JSON.stringify(collector) !== JSON.stringify(next.collectors[i]),
  );
  if (changed) return `the code or columns of the collector "${changed.name}" have changed`;
  const keys = new Set(next.cells.map(cellKey));
  const dropped = old.cells.find((cell) => !keys.has(cellKey(cell)));
  if (dropped) return `it has the cell (${describeCell(dropped)}), which this experiment lacks`;
  if (old.experiment.samples > next.experiment.samples)
    return `it has ${old.experiment.samples} samples a cell, not ${next.experiment.samples}`;
  return undefined;
}
