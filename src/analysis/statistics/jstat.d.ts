declare module "jstat" {
  const jStat: {
    ibeta(x: number, a: number, b: number): number;
    lowRegGamma(a: number, x: number): number;
    erfc(x: number): number;
  };
  export default jStat;
}
