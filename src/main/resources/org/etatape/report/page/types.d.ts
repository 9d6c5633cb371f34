// The data that the Java side puts in a page. See report.document.Figure and report.compare.Tapes.

type Drawn<E extends Element> = d3.Selection<E, unknown, null, undefined>;
type Svg = Drawn<SVGSVGElement>;
type Scale = d3.ScaleContinuousNumeric<number, number>;

interface Axis { label: string; logarithmic: boolean }
interface Point { x: number; y: number; label?: string }
interface Series {
  name: string;
  colour: number;
  style: 'LINE' | 'LINE_AND_DOTS' | 'DOTS';
  points: Point[];
  marks: Point[];
  shown: boolean;
}
interface Plot { x: Axis; y: Axis; categories: string[]; level: string; series: Series[] }
interface Bars { axis: string; parts: string[]; bars: { name: string; values: number[] }[] }

interface Outline { role: string; intervalTicks: number; intervals: number[] }
interface PackedSpan { first: number; bounds: number[]; reinverting: number[]; moves: number[][] }
type Frame = [
  iteration: number, ticks: number, rewinds: number, passes: number,
  entering: number, leaving: number, objective: number | null,
];
interface PackedRun {
  method: string;
  terms: string;
  status: string;
  ticks: number;
  iterations: number;
  rewinds: number;
  passes: number;
  complete: boolean;
  drives: Outline[];
  spans: PackedSpan[];
  frames: Frame[];
}
interface PackedTapes { runs: PackedRun[]; names: Record<number, string> }

// The same, unpacked into seconds and feet.

interface Segment { start: number; end: number; from: number; to: number; motion: number; newPass: boolean }
interface Band { start: number; end: number; least: number; most: number; first: number }
interface Drive { role: string; segments: Segment[]; bands: Band[]; reach: number }
type Span = Omit<PackedSpan, 'moves'>;
interface Run extends Omit<PackedRun, 'drives' | 'spans'> { seconds: number; drives: Drive[]; spans: Span[] }
interface Tapes { runs: Run[]; names: Record<number, string> }

/** The part of a run that one group of lanes shows. `origin` is the moment drawn at time zero. */
interface Excerpt { run: Run; origin: number; start: number; end: number; note: string; rules: number[] }
interface Key { name: string; draw: (swatch: Drawn<SVGGElement>) => void }
