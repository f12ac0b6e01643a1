import { type ReactElement, useMemo } from 'react';
import { nearestIndex } from '../../../chamber/recording/instants';
import type { Stretch } from '../../../io/chamberTables';
import { formatNumber, formatQuantity } from '../../../physics/format';
import { useFields } from '../../../state/chamber/fields';
import { isAcoustic } from '../../../state/chamber/plan';
import type { ChamberRun } from '../../../state/chamber/results';
import { useProgress } from '../../../state/run/results';
import { ExportOffer } from '../../kit/dialogs/ExportOffer';
import { fileTitle } from '../../kit/export/files';
import { VideoOffer } from '../../kit/export/VideoOffer';
import { useShownField } from '../figures/live';
import { useTimeAxes } from '../figures/scales';
import { saveProbes, saveTable } from './files';
import { useVideoScene } from './videoScene';

export default function RunOffers({ run, runs }: { run: ChamberRun; runs: ChamberRun[] }): ReactElement {
  const disabled = useProgress(({ status }) => status === 'working');
  const time = useFields(({ frames }) => frames[run.method]?.time);
  const field = useShownField();
  const { window } = useTimeAxes(run);
  const { times, line, along } = run.history;
  const stretch: Stretch = [nearestIndex(times, window.from), nearestIndex(times, window.to)];
  const [from, to] = stretch.map((index) => formatQuantity(times[index], 's'));
  const span = `${formatNumber(stretch[1] - stretch[0] + 1, 4)} times from ${from} to ${to}`;
  // Compare adds the exact solution unasked. It would only make the others smaller.
  const filmed = useMemo(
    () => runs.filter((one) => one === run || one.problem.scenario.methods.includes(one.method)),
    [run, runs],
  );
  const scene = useVideoScene(filmed);
  return (
    <>
      <ExportOffer
        name="Probes"
        format="CSV"
        disabled={disabled}
        save={(task) => saveProbes(run, stretch, task)}
      >
        {isAcoustic(run.method)
          ? 'Each probe and the mean temperature'
          : 'Each probe and what warms it, the mean temperature and the heat from each wall'}{' '}
        at {span}.
      </ExportOffer>
      <ExportOffer
        name="Line"
        format="CSV"
        disabled={disabled}
        save={(task) => saveTable(run, { history: { times, line, along }, stretch }, 'line', task)}
      >
        The cells from A to B at {span}.
      </ExportOffer>
      <ExportOffer
        name="Field"
        format="CSV"
        disabled={disabled || time === undefined}
        save={(task) => saveTable(run, { time: time! }, 'field', task)}
      >
        {time === undefined
          ? 'This run has not reached the cursor.'
          : `Every cell at ${formatQuantity(time, 's', 4)}.`}
      </ExportOffer>
      <VideoOffer title={fileTitle(run, field)} window={window} disabled={disabled} scene={scene} />
    </>
  );
}
