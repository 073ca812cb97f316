// The main module of seedrandom loads Node's crypto, so the stream imports this one generator alone.
declare module "seedrandom/lib/xor128.js" {
  export default function xor128(seed: string): { int32(): number };
}
