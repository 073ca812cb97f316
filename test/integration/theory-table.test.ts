import { expect, it } from "vitest";
import { limits } from "../../src/families/limits.js";
import { planarlab, ROOT, readCsv, scratch } from "../support/cli.js";

const theory = async (words) => (await planarlab(ROOT, `theory ${words}`)).stdout;
const csv = async (words) => readCsv(scratch({ "t.csv": await theory(`${words} --csv`) }), "t.csv");

it("CSV has a row for each density, plain names and all digits", async () => {
  const rows = await csv("--mu 1.1..2.9 --points 19 --max-degree 5");
  expect(rows.map(({ mu }) => mu)).toEqual(Array.from({ length: 19 }, (_, i) => String((11 + i) / 10)));
  for (const name of Object.keys(rows[0])) expect(name).toMatch(/^[a-z][a-z\d_]*$/);
  // Later columns follow those of the first release, which keep their positions.
  expect(Object.keys(rows[0]).slice(21, 23)).toEqual(["pi_5", "k4_ratio"]);
  const { rho, degrees, k4Ratio } = limits({ mu: 1.3, maxDegree: 5 });
  expect(rows[2]).toMatchObject({ rho: String(rho), pi_5: String(degrees[5]), k4_ratio: String(k4Ratio) });
});

it("a value that does not exist is empty", async () => {
  const rows = await csv("--mu 0.3,natural,3");
  expect(rows).toMatchObject([
    { rho: "", edge_variance: "", face_share_3: "" },
    { mu: "" },
    { y: "", face_share_3: "1" },
  ]);
});

it("JSON is a list for several densities, and an object for one", async () => {
  const expected = [1.2, 1.4].map((mu) => limits({ mu, maxDegree: 4 }));
  expect(JSON.parse(await theory("--mu 1.2,1.4 --max-degree 4 --json"))).toEqual(expected);
  expect(JSON.parse(await theory("--mu 1.2 --max-degree 4 --json"))).toEqual(expected[0]);
});

it("the text table fits a terminal", async () => {
  const lines = (await theory("--mu 1..3")).split("\n");
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(100);
  expect(lines.slice(3, 14).map(Number.parseFloat)).toEqual([1, 1.2, 1.4, 1.6, 1.8, 2, 2.2, 2.4, 2.6, 2.8, 3]);
});

it.each([
  ["theory --mu 2,5", /ambiguous.*write 2.5/],
  ["theory --mu 2..1", /must rise/],
  ["theory --mu 1..", /a number at each end/],
  ["theory --mu 2 --points 3", /needs a range/],
  ["theory --mu 1..2 --points 1001", /from 1 to 1000/],
  ["theory --mu 2,2.5,0.5 --class connected --max-degree 200", /need mu .* not 0.5/],
  ["theory --max-degree 201", /from 3 to 200/],
  ["theory --csv --json", /cannot be used with/],
  ["sample -n 10 --mu 1.2,1.4", /takes one value/],
])("%s is refused", async (words, message) => {
  expect(await planarlab(ROOT, words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});
