// The data of a map. See report.sweep.MapPicture.

interface CellLook { winner: string; margin: string; colour: string; depth: number }
interface WinnerMap {
  svg: string;
  methods: string[];
  shown: boolean[];
  looks: CellLook[];
  /** For each cell and each set of methods shown, as bits, a place in `looks`. */
  cells: number[][];
}
