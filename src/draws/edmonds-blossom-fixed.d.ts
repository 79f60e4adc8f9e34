declare module "edmonds-blossom-fixed" {
  /** The mate of each vertex in a matching of greatest weight, or -1 for none. */
  export default function blossom(
    edges: [from: number, to: number, weight: number][],
    maxCardinality: boolean,
  ): number[];
}
