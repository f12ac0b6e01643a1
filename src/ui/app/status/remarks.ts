import { safeCourant } from '../../../schemes/courant';
import type { SchemeId } from '../../../schemes/schemes';
import type { AnyVerdict, Check } from '../../../state/run/checker';
import { type AnyRun, runName } from '../../../state/run/results';
import { type AnyMethodId, type AnyScenario, apparatusOf } from '../../../state/scenario/apparatus';
import type { AnyInspection } from '../../kit/apparatusUi';

/** A warning, as the strip lists it; or with the code `failure` or `caveat`, what a run has reported. */
export type Remark = AnyVerdict['warnings'][number];

/** All that is known of one scenario. `checks` has a place for each of `methods`. */
export interface Findings {
  scenario: AnyScenario;
  methods: AnyMethodId[];
  checks: (Check | undefined)[];
  inspection: AnyInspection | undefined;
  runs: AnyRun[];
}

/** One step for all the methods in view, known at once. */
function stabilityFix({ scenario, methods, inspection }: Findings): Remark['fix'] {
  const courant = safeCourant(
    Math.min(...methods.map((id) => inspection?.courantLimit[id as SchemeId] ?? Infinity)),
  );
  if (!Number.isFinite(courant)) return undefined;
  return { label: `Use ${courant}`, changes: { grid: { ...scenario.grid, courant } } };
}

/** Each warning once, except that each inaccurate method has its own. The instant ones serve until the verdicts come. */
function warningsOf(findings: Findings): Remark[] {
  const { checks, inspection } = findings;
  const instant = inspection?.warnings ?? [];
  // A verdict knows its own method alone, and not that a weightless run is the twin of one under gravity.
  const measured = checks
    .flatMap((check) => check?.verdict?.warnings ?? [])
    .filter(({ code }) => code !== 'gravity-ignored' || instant.some((known) => known.code === code));
  const all: Remark[] = [
    ...instant
      .filter(({ code }) => code === 'unstable')
      .map((warning) => ({ ...warning, fix: warning.fix ?? stabilityFix(findings) })),
    ...measured,
    ...(checks.every((check) => check?.done && check.verdict) ? [] : instant),
  ];
  return all.filter(
    ({ code }, i) => code === 'inaccurate' || all.findIndex((other) => other.code === code) === i,
  );
}

function remarksOn(run: AnyRun, cure: Remark['fix']): Remark[] {
  const { failure, caveat } = run;
  const name = runName(run);
  if (!failure)
    return caveat
      ? [{ code: 'caveat', level: 'note', headline: `How far ${name} goes`, message: caveat }]
      : [];
  const headline = `${name} ${failure.time === undefined ? 'cannot run' : 'stopped'}`;
  return [{ code: 'failure', level: 'banner', headline, message: failure.message, fix: cure }];
}

/** An unstable step comes before the failure that it causes. */
function rank({ code, level }: Remark): number {
  return level === 'note' ? 3 : code === 'unstable' ? 0 : code === 'failure' ? 1 : 2;
}

/** Whether it tells of a run that breaks down, rather than of a measured error. */
export function isBreakdown({ code }: Remark): boolean {
  return code === 'unstable' || code === 'failure';
}

/** Gravest first. With `comparing`, all methods are on screen, so a fix that only brings in one of them is none. */
export function remarksOf(findings: Findings, comparing: boolean): Remark[] {
  const { scenario, runs, methods } = findings;
  // Beside a nonlinear run the linear model's failure is on show, and needs no alarm.
  const showsTruth = runs.some(
    ({ method, failure }) => apparatusOf(scenario).methods[method].linear === false && !failure,
  );
  const isApplied = ({ methods: wanted, ...rest }: Partial<AnyScenario>): boolean =>
    comparing && Object.keys(rest).length === 0 && !!wanted?.every((id) => methods.includes(id));
  const warnings = warningsOf(findings);
  // A flow that has outgrown its grid stops, and has the same cure as one that is about to.
  const cure = warnings.find(({ code }) => code === 'flow-unresolved')?.fix;
  return [...warnings, ...runs.flatMap((run) => remarksOn(run, cure))]
    .map((remark): Remark => ({
      ...remark,
      level: showsTruth && remark.code === 'nonlinear' ? 'note' : remark.level,
      fix: remark.fix && isApplied(remark.fix.changes) ? undefined : remark.fix,
    }))
    .sort((a, b) => rank(a) - rank(b));
}

/** A fix as changes to this scenario. The method that it brings in leads, and the others stay for Compare. */
export function changesOf(
  { changes, fits }: NonNullable<Remark['fix']>,
  scenario: AnyScenario,
): Partial<AnyScenario> {
  const { methods } = changes;
  if (!methods || fits) return changes;
  return { ...changes, methods: [...new Set([...methods, ...scenario.methods])] } as Partial<AnyScenario>;
}
