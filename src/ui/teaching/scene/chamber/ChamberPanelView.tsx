import { type ReactElement, useMemo } from 'react';
import { CHAMBER_METHODS } from '../../../../chamber/methods/methods';
import type { ChamberRun } from '../../../../state/chamber/results';
import { useIsInColumns } from '../../../chamber/figures/ChamberLayout';
import { ChamberTransport } from '../../../chamber/figures/ChamberTransport';
import { FieldFigure } from '../../../chamber/figures/FieldFigure';
import { ProfileFigure } from '../../../chamber/figures/LineFigures';
import { useShownField } from '../../../chamber/figures/live';
import { ProbeFigure } from '../../../chamber/figures/ProbeFigure';
import { useChamberScale } from '../../../chamber/figures/scales';
import { nameAmong } from '../../../chamber/flow/earthAndOrbit';
import { WallHeatFigure, WarmingFigure } from '../../../chamber/flow/HeatFigures';
import { Directions } from '../../../chamber/numerics/Directions';
import { LayerFigure } from '../../../chamber/sound/LayerFigure';
import { ParcelFigure } from '../../../chamber/sound/ParcelFigure';
import type { ChamberPanel } from '../scene';
import { useSceneRuns } from './useSceneRuns';

interface Props<Kind> {
  panel: Extract<ChamberPanel, { kind: Kind }>;
  /** Those that it draws, and all the scene's. Both are memoised. */
  runs: ChamberRun[];
  all: ChamberRun[];
}

function Scaled({ panel, runs, all }: Props<'field' | 'profile'>): ReactElement {
  const scaledBy = panel.kind === 'field' ? panel.scaledBy : undefined;
  const scaling = useMemo(() => {
    const chosen = all.filter(({ method }) => method === scaledBy);
    return chosen.length > 0 ? chosen : all;
  }, [all, scaledBy]);
  const scale = useChamberScale(scaling, useShownField());
  const isInColumns = useIsInColumns(runs[0]);
  if (panel.kind === 'profile')
    return <ProfileFigure runs={runs} scale={scale} title={panel.title} line={panel.line} />;
  const title = panel.title ?? (panel.method && nameAmong(runs[0], all));
  return (
    <FieldFigure
      run={runs[0]}
      scale={scale}
      title={title}
      arrows={panel.arrows}
      colourBar={!(panel.sharesBar && isInColumns)}
      showsLine={!!panel.showsLine}
    />
  );
}

export function ChamberPanelView({ panel }: { panel: ChamberPanel }): ReactElement {
  const all = useSceneRuns();
  const shown = useShownField();
  const { method, title, field = shown } = panel;
  const runs = useMemo(() => all?.filter((run) => !method || run.method === method) ?? [], [all, method]);
  if (panel.kind === 'numerics') return <Directions />;
  if (!all || runs.length === 0) {
    const missing = all && method && `${CHAMBER_METHODS[method].label} is not among this scenario’s methods.`;
    return <p className="placeholder">{missing ?? 'Computing…'}</p>;
  }
  switch (panel.kind) {
    case 'transport':
      return <ChamberTransport run={runs[0]} />;
    case 'probes':
      return <ProbeFigure runs={runs} field={field} probe={panel.probe} title={title} />;
    case 'warming':
      return <WarmingFigure run={runs[0]} title={title} />;
    case 'wallHeat':
      return <WallHeatFigure run={runs[0]} title={title} />;
    case 'layers':
      return <LayerFigure run={runs[0]} fields={panel.fields} />;
    case 'parcels':
      return <ParcelFigure run={runs[0]} probe={panel.probe} />;
    default:
      return <Scaled panel={panel} runs={runs} all={all} />;
  }
}
