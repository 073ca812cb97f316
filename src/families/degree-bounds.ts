/** The least and the greatest `maxDegree` of the limit laws. The time for the degree law grows like its fifth power. */
export const MAX_DEGREE_BOUNDS = [3, 200] as const;
/** The default and the greatest `maxDegree` of the exact means. Their time grows like its cube. */
export const EXACT_DEGREES = { usual: 12, most: 100 } as const;
