/** The least and the greatest `maxDegree` of the limit laws. The time for the degree law grows like its fifth power. */
export const MAX_DEGREE_BOUNDS = [3, 200] as const;
