// What the server sends; Api.cs and Views/ write it. Lengths are in mm.

type Point = [number, number];

/** A key of a case, step by step. An item of a list is its number, from 1. */
type Path = string[];

/**
 * The actions "life" and "assess" add example values for that job. "grade-law" takes out [growth] if the grade that it names has a law.
 * "reference-force" sets its key to the reference stress times its value, an area in mm².
 */
type Change = { action: "set" | "remove" | "insert" | "grade-law" | "reference-force" | "life" | "assess"; key?: Path; value?: string; number?: number };

type Fault = { message: string; key?: string | null; line?: number | null };

/** A value as it is written, and where. */
type Value = {
  offset: number;
  entries?: Record<string, Value>;
  items?: Value[];
  toml?: string;
  text?: string | null;
  number?: number | null;
};

/** A declared parameter, as `list --json` gives it. */
type Key = {
  name: string;
  type: string;
  unit: string;
  default: unknown;
  required: boolean;
  range: string;
  meaning: string;
  example: string | null;
  choices: string[];
  keys: Key[];
  columns?: Key[];
  item: Shape | null;
};

/** What a key, or an item of one, holds. Its unit is the base one. */
type Shape = { type: string; unit: string; keys?: Key[]; columns?: Key[]; item?: Shape | null };

/** One of it is `size` of the base unit, counted from `zero`. */
type ShownUnit = { symbol: string; size: number; zero: number };

/** A word that a key may take. It may give other keys of its table their values, or take only some of them. */
type Choice = { meaning?: string; gives?: string[]; takes?: string[] };

type Form = {
  tables: Record<string, Key[]>;
  choices: Record<string, Record<string, Choice>>;
  notes: Record<string, string | null>;
};

/** A line, or with a centre a minor arc. */
type Curve = { from: Point; to: Point; centre?: Point | null };

/** The material is on its left. */
type Piece = Curve & {
  key: string;
  names: string[];
  continues: boolean;
  fix: string;
  tractions: Point[] | null;
  load: string | null;
};

type Section = {
  caption: string;
  isRevolved: boolean;
  loops: Piece[][];
  regions: { name: string; loops: Point[][] }[];
  anchors: { at: Point; fix: string; force: Point }[];
  mouth: Point;
  crackLine: [Point, Point] | null;
  remarks: string[];
};

type Schematic = { caption: string; shapes: { kind: string; points: Point[]; text?: string }[] };

type Preview = { id: string; summary: string; geometry?: Section | null; schematic?: Schematic | null };

type Axis = { title: string; isLog: boolean; least: number | null; most: number | null };

type Series = {
  title: string | null;
  kind: "line" | "dashes" | "band" | "dots" | "rings";
  colour: number;
  panel: number;
  points: [number | null, number | null][];
};

type Plot = { across: Axis; up: Axis[]; series: Series[] };

type Block = { text?: string; isListing?: boolean; rows?: string[][]; hasHeader?: boolean; isNumbers?: boolean };

type ShownCrack = { line: [Point, Point]; ends: [Point, Point]; label: string };

type Solution = {
  crackMm: number;
  nodes: Point[];
  elements: number[][];
  faces: number[][];
  displacements: Point[];
  magnification: number;
  stresses: number[];
  stressCaption: string;

  /** Each starts from a stress in the unit that is shown. */
  bands: { from: number; colour: string; loops: Point[][] }[];
};

type Result = {
  answer: string | null;
  meaning: string | null;
  passed: boolean;
  warnings: string[];
  blocks: Block[];
  figures: { name: string; plot: Plot | null; svg: string | null }[];
  crack: ShownCrack | null;
  input: Record<string, Record<string, unknown>>;
  solution: Solution | null;
};

type Outcome = { result?: Result; fault?: Fault };

/** The answer of each call. */
type Answers = {
  start: {
    version: string;
    folder: string;
    case: string | null;
    kept: string | null;
    units: Record<string, ShownUnit>;
    mostRequestBytes: number;
    mostUploadBytes: number;
  };
  keep: object;
  gallery: { joints: Preview[]; drawable: string | null };
  new: { text: string };
  form: Form;
  edit: { text: string; values?: Value; preview?: Preview; fault?: Fault; refused?: Fault };
  run: Outcome;
  report: { html?: string; fault?: Fault };
  inspect: { text: string; bodies: number };
  files: { files: string[] };
  open: { name: string; text: string; stamp: string };
  save: { stamp: string | null };
};

// The page's own.

/** A point of an outline; a centre bends the edge that leaves it. */
type Corner = { at: Point; centre?: Point };

/** A case's file. It has a stamp once it has been read or written. */
type CaseFile = { name: string; stamp: string | null; savedText: string | null };

/** What undo returns to. The sketch is an outline that is not yet closed. */
type Snapshot = { file: number; text: string; sketch: Corner[] };

/** One with a text of its own is made to that, and not to the case as it stands. */
type Batch = { changes: Change[]; group?: string; text?: string };

type KeptState = { files: CaseFile[]; now: Snapshot; past: Snapshot[]; pending: Batch[] };
