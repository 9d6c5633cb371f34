// The data of a map. See report.sweep.MapPicture.

interface CellLook { winner: string; margin: string; colour: string; depth: number }
interface WinnerMap {
  svg: string;
  methods: string[];
  shown: boolean[];
  /** For each cell, the methods that finished, fastest first. */
  orders: number[][];
  /** By cell, then the winner's place in its order, then the next method's distance from there. */
  looks: CellLook[][][];
  empty: CellLook;
}
