import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { usePlayback } from '../../../state/run/playback';
import { runName, useProgress } from '../../../state/run/results';
import { useScenario } from '../../../state/scenario/scenario';
import { Dialog, type DialogProps } from '../../kit/dialogs/Dialog';
import { ExportOffer } from '../../kit/dialogs/ExportOffer';
import { useApparatus } from '../apparatus';
import { saveScenario } from './saveFiles';
import './share.css';

export default function ExportDialog({ onClose }: DialogProps): ReactElement {
  const scenario = useScenario(({ problem }) => problem.scenario);
  const { useResults, runExports } = useApparatus();
  const all = useResults(({ runs }) => runs);
  const isWorking = useProgress(({ status }) => status === 'working');
  const runs = useMemo(() => all.filter((run) => runExports.hasData(run)), [all, runExports]);
  const [chosen, setChosen] = useState('');
  const run = runs.find((one) => runName(one) === chosen) ?? runs.at(0);
  // The profile is the one on screen, so the cursor waits.
  useEffect(() => {
    const { playing } = usePlayback.getState();
    usePlayback.setState({ playing: false });
    return () => usePlayback.setState({ playing });
  }, []);
  return (
    <Dialog title="Export" onClose={onClose}>
      {run && runs.length > 1 && (
        <label className="row export-run">
          Run
          <select value={runName(run)} onChange={({ target }) => setChosen(target.value)}>
            {runs.map((one) => (
              <option key={runName(one)}>{runName(one)}</option>
            ))}
          </select>
        </label>
      )}
      <ul className="offers">
        {run && <runExports.RunOffers run={run} runs={runs} />}
        <ExportOffer name="Scenario" format="JSON" save={({ signal }) => saveScenario(scenario, signal)}>
          To open here again, or to run on the command line.
        </ExportOffer>
      </ul>
      <p className="muted export-note" role="status">
        {isWorking
          ? 'The run is still being computed.'
          : run
            ? 'Tables are in SI units, and follow the zoom in time. Tables, pictures and videos carry the verdict, and may wait a moment for it.'
            : 'There is no run in this view. Explore and Compare offer tables and a video.'}{' '}
        For a picture, use the PNG or SVG button on any plot.
      </p>
    </Dialog>
  );
}
