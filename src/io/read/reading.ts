import type { ChamberScenario } from '../../chamber/scenario';
import type { Fluid } from '../../physics/fluid';
import type { Scenario } from '../../pipe/scenario';

export interface Series<Values = number[]> {
  name: string;
  quantity: 'temperature' | 'pressure';
  /** False for changes from rest. */
  absolute: boolean;
  /** K or Pa, one for each time. */
  values: Values;
  /** s, rising. Only where they differ from the times of the whole measurement. */
  times?: Values;
  /** Where it was measured, from 0 to 1, if its name tells. */
  probe?: number;
  /** Where it was measured, in m from the front, if the file tells. */
  distance?: number;
}

/** A scenario file: version 1 is a pipe, and version 2 a chamber. */
export type ScenarioContents =
  { kind: 'scenario'; scenario: Scenario } | { kind: 'chamber'; scenario: ChamberScenario };

/** What a file means, in SI units. */
export type Contents =
  | ScenarioContents
  | { kind: 'heating'; times: number[]; flux: number[] }
  | { kind: 'measurement'; times: number[]; series: Series[] }
  | {
      kind: 'fluid-table';
      rows: Fluid[];
      /** Where each row comes from. The phase is the file's own word, or empty. */
      sources: { line: number; phase: string }[];
    };

export type Encoding = 'UTF-8' | 'UTF-16' | 'Windows-1252';
export type Separator = 'tab' | 'semicolon' | 'comma' | 'spaces';

/** How a file was understood, for its owner to check. Its texts come from the file: show them as text. */
export interface Preview {
  encoding: Encoding;
  separator?: Separator;
  decimalMark?: 'point' | 'comma';
  headerLine?: number;
  /** Every column of a table. One that was left out has no `meaning`. */
  columns: { heading: string; meaning?: string; unit?: string }[];
  /** The first lines that were left out, blank ones aside. */
  skipped: { line: number; text: string; reason: string }[];
  skippedCount: number;
  /** What was concluded rather than read, in sentences. */
  notes: string[];
}

/** What the user needs to correct a table's header row and columns. It is known even where reading fails. */
export interface Outline {
  /** The first lines that hold anything. */
  lines: { line: number; text: string }[];
  /** The line of the names, once it is found. */
  header?: number | 'none';
  /** What each column is taken for, and its first cell. */
  columns: { heading: string; sample: string; quantity?: string; unit?: string }[];
}

export interface Reading {
  contents: Contents;
  preview: Preview;
}

/** What the file leaves open. Put the answer in `Answers` under `id`, and read the file again. */
export type Question = {
  id: string;
  /** The line and the cause. */
  cause: string;
  /** The question itself. */
  prompt: string;
  /** How to change the file so that nobody need ask. */
  fix: string;
} & (
  | { kind: 'choice'; choices: Choice[] }
  | { kind: 'number'; /** The SI unit of the answer. */ unit: string; min: number; max: number }
);

export interface Choice {
  label: string;
  value: string;
}

export type Answers = Record<string, string | number>;
