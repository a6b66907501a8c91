// What the page and a program's worker say to each other. src/model/subjects/program/runner.rs
// explains each field.

export type Language = "python" | "javascript";
export type Argument = "items" | "text" | "zero" | "size" | "last" | "list" | "emptyText" | "flags" | "set" | "results";

export interface Limits {
  seconds: number;
  startSeconds: number;
  depth: number;
  characters: number;
  rows: number;
  megabytes: number;
  elements: number;
  lines: number;
  steps: number;
}

export interface Program {
  language: Language;
  source: string;
  /** The call that the user wrote, or nothing. */
  call: string;
  limits: Limits;
}

export interface Request {
  /** Without it, the call is the one that the user wrote. */
  call?: { function: string; arguments: Argument[] };
  /** JSON lists, one on a line. */
  inputs: string;
  isFresh: boolean;
  lists: boolean;
  repeats: number;
  record: "nothing" | "start" | "whole";
  seconds: number;
}

export interface Fault {
  kind: "syntax" | "thrown" | "time" | "lines" | "depth" | "output" | "memory" | "crash";
  message: string;
  line?: number;
}

export interface Signature {
  name: string;
  parameters: string[];
  calls: string[];
}

export interface Loaded {
  functions: Signature[];
  fault?: Fault;
}

export type EventKind = "call" | "line" | "return" | "yield";
export type Value = [name: string, text: string, hidden: number];

export interface Recording {
  calls: [parent: number | null, name: string, text: string][];
  values: Value[];
  events: [kind: EventKind, line: number, call: number, text: string, values: number[]][];
  returnedAt: number[];
  printedAt: number[];
  isCut: boolean;
}

export interface Outcome {
  returned?: string;
  isYielded?: boolean;
  isShared?: boolean;
  printed?: string;
  after?: string;
  count?: number;
  fault?: Fault;
  recording?: Recording;
}

/** One language's way to run a program. It answers in JSON. */
export interface Harness {
  /** Gives a `Loaded`. */
  load(): string;
  /** Gives the different `Outcome`s of calls with one input. */
  run(request: Request, input: string, isLast: boolean): string;
}

/** A call of one of a JavaScript program's functions. */
export interface Frame {
  parent: Frame | null;
  depth: number;
  line: number;
  /** Its place among the recorded calls. */
  index?: number;
}

/** Reads each variable in sight. One that has no value yet throws. */
export type Variables = Record<string, () => unknown>;

export interface Editor {
  setText(text: string): void;
  setLanguage(language: Language): void;
  /** Lights a line, counted from 1, or none for 0. */
  light(line: number, isFault: boolean): void;
  destroy(): void;
}

export interface EditorEvents {
  onChange(text: string): void;
  onRun(): void;
}
