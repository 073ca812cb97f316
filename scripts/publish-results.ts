// Runs every shipped experiment afresh, and keeps its small outputs in results/published.

import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";
import { describeEstimates, describeShape, describeVerdict, runExperiment } from "planarlab";

const KEPT = /(summary\.csv|estimates\.json|shapes\.json|conjectures\.json|report\.md|figures|\.svg)$/;
const chosen = process.argv.slice(2);

for (const file of readdirSync("experiments").filter((entry) => /\.(yaml|ts)$/.test(entry))) {
  const { name } = parse(file);
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const out = mkdtempSync(join(tmpdir(), "planarlab-"));
  const start = performance.now();
  const { estimates, shapes, conjectures, missing } = await runExperiment(`experiments/${file}`, { out });
  if (missing > 0) throw new Error(`${name} has ${missing} missing samples; see ${out}`);
  const published = join("results/published", name);
  rmSync(published, { recursive: true, force: true });
  cpSync(out, published, { recursive: true, filter: (path) => path === out || KEPT.test(path) });
  rmSync(out, { recursive: true });
  console.log(
    `${name}: ${Math.round((performance.now() - start) / 1000)} s\n${[...(estimates.length > 0 ? [describeEstimates(estimates)] : []), ...shapes.map(describeShape), ...conjectures.map(describeVerdict)].join("\n")}\n`,
  );
}
