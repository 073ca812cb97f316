// Prints the table of docs/performance.md. Name some parts to run only those: npm run bench -- small startup

import { cpus } from "node:os";
import { memory, startup, workers } from "./processes.js";
import { boltzmann, densities, sizes, small } from "./sampling.js";

const PARTS = { startup, small, sizes, memory, densities, boltzmann, workers };
const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}\n`);
console.log("| request | mean ± 95% interval | target |\n| --- | --- | --- |");
for (const [name, run] of Object.entries(PARTS)) if (chosen.length === 0 || chosen.includes(name)) await run();
