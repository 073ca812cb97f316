// The colours of a drawing on a dark page. Each keeps its hue, so that a ramp keeps its order.

const ON_DARK: Readonly<Record<string, string>> = {
  // The plain edges and vertices
  "#556270": "#8b96a3",
  "#0072b2": "#6cb6ee",
  // The largest block or core, and what is in none, which must stay the faintest
  "#004a87": "#6cb6ee",
  "#a3abb5": "#6f7883",
  // The dark ends of the two ramps
  "#440154": "#d36ad8",
  "#46327e": "#9a7ff0",
  "#414487": "#8a85f0",
  "#365c8d": "#5a8fe0",
  "#2a788e": "#3aa0d0",
  "#277f8e": "#35adc8",
};

export function onDark(colour: string): string {
  return ON_DARK[colour] ?? colour;
}
