// Apart from the colourings, so that a command can name them without loading them.

export const COLOURINGS = ["block", "core", "degree", "distance"] as const;
export type ColourBy = (typeof COLOURINGS)[number];
