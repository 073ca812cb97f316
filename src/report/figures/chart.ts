import type { TopLevelSpec } from "vega-lite";

/** A chart with its words. */
export interface Figure {
  /** The name of its files. */
  readonly id: string;
  readonly caption: string;
  readonly spec: TopLevelSpec;
}

/** One datum. Each layer draws the rows of one `role`, and each `panel` gets a frame of its own. */
export type Row = { readonly panel: string; readonly role: string } & Readonly<Record<string, string | number | null>>;
export type Fragment = Record<string, unknown>;

/** Okabe and Ito's colours, which stay apart for colour-blind readers. */
export const PALETTE: readonly string[] = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#000000",
  "#999999",
];
export const DATA_COLOUR = PALETTE[0];
export const THEORY_COLOUR = PALETTE[5];

export const MOST_PANELS = 48;
/** The most single graphs' points in one figure. */
export const MOST_POINTS = 3000;

const CONFIG = {
  font: "Helvetica, Arial, sans-serif",
  background: "white",
  aria: false,
  view: { stroke: "#d0d4d9" },
  title: { anchor: "start", fontSize: 15, subtitleColor: "#555", subtitleFontSize: 12, offset: 10 },
  axis: {
    gridColor: "#eceef1",
    domainColor: "#888",
    tickColor: "#888",
    labelFontSize: 11,
    titleFontSize: 12,
    titleFontWeight: "normal",
    labelOverlap: true,
    labelSeparation: 4,
  },
  legend: { labelFontSize: 11, titleFontSize: 12, orient: "bottom", labelLimit: 420, symbolOpacity: 1 },
  header: { labelFontSize: 12, labelFontWeight: "bold", labelPadding: 4 },
  range: { category: PALETTE },
};

export interface AxisOptions {
  readonly log?: boolean;
  readonly zero?: boolean;
  /** Ticks only at whole numbers. */
  readonly whole?: boolean;
}

/** A quantitative position. On a logarithmic one only 1, 2 and 5 times a power of ten are labelled, where they fit. */
export function position(
  field: string,
  title: string,
  { log = false, zero = false, whole = false }: AxisOptions = {},
): Fragment {
  const powers = "abs(log(datum.value) / LN10 - round(log(datum.value) / LN10)) < 1e-9";
  const logAxis = {
    labelExpr:
      "datum.label === '' ? '' : format(datum.value, datum.value >= 1 ? '~s' : datum.value >= 0.001 ? '~f' : '~e')",
    gridOpacity: { condition: { test: powers, value: 1 }, value: 0 },
    tickCount: 6,
  };
  return {
    field,
    title,
    type: "quantitative",
    scale: log ? { type: "log", nice: false, padding: 12 } : { zero, nice: zero, padding: zero ? undefined : 12 },
    axis: log ? logAxis : whole ? { tickMinStep: 1, format: "d" } : { tickCount: 6 },
  };
}

/** A layer that draws the rows of a role, with the given fields as its tooltip. */
export function layer(
  role: string,
  mark: Fragment,
  encoding: Fragment,
  tooltip: Record<string, string> = {},
): Fragment {
  const fields = Object.entries(tooltip).map(([field, title]) => ({ field, title }));
  return {
    transform: [{ filter: { field: "role", equal: role } }],
    mark,
    encoding: fields.length > 0 ? { ...encoding, tooltip: fields } : encoding,
  };
}

export interface Chart {
  readonly title: string;
  /** Lines under the title: what the panels have in common, and any thinning. */
  readonly notes: readonly string[];
  readonly rows: readonly Row[];
  readonly layers: readonly Fragment[];
  /** The axes on which each panel has its own range. */
  readonly independent?: readonly ("x" | "y")[];
}

/** Six digits are enough to draw with, and keep the files small. */
function compact(row: Row): Fragment {
  const shorten = (value: number): number | null =>
    Number.isInteger(value) ? value : Number.isFinite(value) ? Number(value.toPrecision(6)) : null;
  return Object.fromEntries(
    Object.entries(row).map(([field, value]) => [field, typeof value === "number" ? shorten(value) : value]),
  );
}

/** A Vega-Lite spec with its data: one large frame, or a grid of smaller ones. */
export function chartSpec({ title, notes, rows, layers, independent = [] }: Chart): TopLevelSpec {
  const all = [...new Set(rows.map(({ panel }) => panel))];
  const panels = all.slice(0, MOST_PANELS);
  const shown = rows.filter(({ panel }) => panels.includes(panel));
  const roles = new Set(shown.map(({ role }) => role));
  const used = layers.filter((candidate) =>
    roles.has((candidate.transform as { filter: { equal: string } }[])[0].filter.equal),
  );
  const subtitle = [
    ...notes,
    all.length > panels.length ? `The first ${panels.length} of ${all.length} panels.` : "",
  ].filter((note) => note !== "");
  const common = {
    $schema: "https://vega.github.io/schema/vega-lite/v6.json",
    title: { text: title, subtitle },
    config: CONFIG,
    data: { values: shown.map(compact) },
  };
  if (panels.length <= 1) return { ...common, width: 620, height: 320, layer: used } as unknown as TopLevelSpec;
  const [columns, width, height] =
    panels.length === 2 || panels.length === 4 ? [2, 380, 230] : panels.length <= 9 ? [3, 240, 175] : [4, 175, 130];
  // A long name of a panel breaks after its second comma.
  const header = {
    title: null,
    labelExpr: columns === 2 ? "datum.value" : "split(replace(datum.value, /^([^,]*,[^,]*),\\s/, '$1,|'), '|')",
    labelLimit: width + 50,
  };
  const resolve = {
    scale: Object.fromEntries(independent.map((axis) => [axis, "independent"])),
    axis: { x: "independent" },
  };
  return {
    ...common,
    columns,
    facet: { field: "panel", type: "nominal", sort: panels, header },
    spec: { width, height, layer: used },
    resolve,
  } as unknown as TopLevelSpec;
}
