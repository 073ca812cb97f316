/** The result folders in test/fixtures that stand for each release, with their format versions. */
export const RELEASED_FOLDERS = [
  ["format-1", 1],
  ["format-2", 2],
  ["format-2-edges", 2],
  ["format-3", 3],
  ["format-3-tallies", 3],
];
