import { type ReactElement, type ReactNode, useMemo } from 'react';
import { SIDES } from '../../../chamber/chamber';
import { lengthMeasure, placeText, stretchOf } from '../../../chamber/measures';
import type { ChamberProblem } from '../../../chamber/scenario';
import { formatNumber, formatQuantity } from '../../../physics/format';
import { isAcoustic } from '../../../state/chamber/plan';
import type { ChamberRun } from '../../../state/chamber/results';
import { formatShown } from '../../kit/plots/axes';
import { Figure } from '../../kit/plots/Figure';
import type { FigureSpec } from '../../kit/plots/spec';
import { useUnitChoice } from '../../kit/results/fieldScale';
import { pickPlace } from './edits';
import { AddMarkers, Handles } from './Handles';
import {
  FIELD_FEED,
  frameNow,
  methodName,
  quantityName,
  useLine,
  useShape,
  useShownProblem,
  useTrueShape,
} from './live';
import { fieldRaster, paintChamber } from './paintChamber';
import { WALL_NAMES } from './paintWalls';
import type { ChamberScale } from './scales';
import './chamber.css';

/** The walls' thickness in letter heights: enough for their names, or just for their look. */
const [NAMED_WALLS, THIN_WALLS] = [1.3, 0.55];

/** The axes and the shape of any picture of a chamber. All such pictures zoom together. */
export function useChamberBox(
  problem: ChamberProblem,
  namesWalls = false,
): Pick<FigureSpec, 'x' | 'y' | 'box' | 'feed'> {
  const choice = useUnitChoice();
  const { aspect, stretch } = useShape(problem);
  const { width, height } = problem.scenario.chamber;
  return useMemo(() => {
    const [x, y] = (['x', 'y'] as const).map((key) => {
      const length = key === 'x' ? width : height;
      const { label, unit } = lengthMeasure('', key, length, width, choice);
      const isStretched = stretch > 1 && length < Math.max(width, height);
      return {
        label: isStretched ? `${label}, stretched ×${formatNumber(stretch)}` : label,
        unit,
        range: [0, 1] as [number, number],
        zoomKey: `chamber:${key}`,
        bounded: true,
      };
    });
    return { x, y, box: { aspect, border: namesWalls ? NAMED_WALLS : THIN_WALLS }, feed: FIELD_FEED };
  }, [width, height, aspect, stretch, choice, namesWalls]);
}

/** The chamber and what is in it, in words. */
function describe({ scenario: { chamber, probes } }: ChamberProblem): string {
  return [
    `The chamber is ${formatQuantity(chamber.width, 'm')} wide and ${formatQuantity(chamber.height, 'm')} high.`,
    `Its walls: ${SIDES.map((side) => `${side} ${WALL_NAMES[chamber[side].kind]}`).join(', ')}.`,
    ...chamber.heaters.map(({ x, y }, i) => `Wire ${i + 1} is at ${placeText([x, y], chamber)}.`),
    ...probes.map((probe, i) => `Probe ${i + 1} is at ${placeText(probe, chamber)}.`),
  ].join(' ');
}

/** Offered only for a chamber so thin that it is drawn stretched. */
export function TrueShape({ problem }: { problem: ChamberProblem }): ReactElement | null {
  const isTrue = useTrueShape();
  if (stretchOf(problem.scenario.chamber) === 1) return null;
  return (
    <label className="check true-shape">
      <input
        type="checkbox"
        checked={isTrue}
        onChange={({ target }) => useTrueShape.setState(target.checked, true)}
      />
      True shape
    </label>
  );
}

export function fieldTitle({ field, isAboveMean }: ChamberScale): string {
  return isAboveMean ? 'Temperature less its mean' : `${quantityName(field)} in the chamber`;
}

interface Props {
  run: ChamberRun;
  scale: ChamberScale;
  title?: string;
  /** Wires, probes and the line can be placed and dragged, and the walls are named. */
  editable?: boolean;
  /** Shows the motion. */
  arrows?: boolean;
  showsLine?: boolean;
  colourBar?: boolean;
  children?: ReactNode;
}

/** One method's field at the cursor, with the walls, the wires, the probes and the line. */
export function FieldFigure({
  run,
  scale,
  title,
  editable = false,
  arrows = editable || !isAcoustic(run.method),
  showsLine = true,
  colourBar,
  children,
}: Props): ReactElement {
  const problem = useShownProblem(run);
  const box = useChamberBox(problem, editable);
  const line = useLine(problem);
  const { method } = run;
  const { cells, rows } = problem.chamber;
  const raster = useMemo(
    () => fieldRaster(() => frameNow(method, scale.field), scale, { cells, rows }),
    [method, scale, cells, rows],
  );
  const spec = useMemo((): FigureSpec => {
    const { field, colours, unit } = scale;
    const name = scale.isAboveMean ? fieldTitle(scale) : quantityName(field);
    const [low, high] = colours.range.map((value) => formatShown(value, unit, 3));
    const beyond = colours.clipped?.some(Boolean) ? ', with some values beyond that' : '';
    const speed = formatQuantity(scale.speed, 'm/s', 2);
    const motion = !arrows
      ? ''
      : isAcoustic(run.method)
        ? ` Arrows show the motion, the longest ${speed} or more.`
        : run.history.speed > 0
          ? ` Tracers ride the flow, the fastest at ${speed} or more.`
          : ' Nothing flows.';
    return {
      ...box,
      id: `field-${run.method}`,
      title: title ?? fieldTitle(scale),
      summary: `${name} by ${methodName(run)} at the cursor’s time. Colours run from ${low} to ${high}${beyond}.${motion} ${describe(problem)}`,
      runs: [run],
      raster,
      draw: (context, view, theme) =>
        paintChamber(context, frameNow(run.method, field), scale, problem, view, theme, {
          arrows,
          probes: true,
          line: showsLine ? line : undefined,
        }),
    };
  }, [run, scale, title, problem, box, raster, line, showsLine, arrows]);
  return (
    <Figure
      spec={spec}
      colourBar={colourBar}
      overlay={
        editable
          ? (projection) => <Handles problem={problem} line={line} projection={projection} />
          : undefined
      }
      onPick={editable ? pickPlace : undefined}
    >
      {editable && <AddMarkers />}
      {children}
    </Figure>
  );
}
