import { Ellipsis, Pause, Play, SkipBack, StepBack, StepForward } from 'lucide-react';
import { type ReactElement, type ReactNode, useCallback, useRef } from 'react';
import { shareOf, timeAt } from '../../../scenario/timeWindow';
import { setDisplay, useDisplay } from '../../../state/app/display';
import { rewind, seek, stepFrames, togglePlay, usePlayback } from '../../../state/run/playback';
import type { Run } from '../../../state/run/results';
import { Choice } from '../../kit/controls/Choice';
import { IconButton } from '../../kit/controls/IconButton';
import { Overflow } from '../../kit/controls/Overflow';
import { UnderEnlargedFigure } from '../../kit/plots/EnlargedFigure';
import { useCursor } from '../../kit/plots/useCursor';
import { useRunAxes } from '../figures/useRunAxes';
import { clockText } from './clock';

const NOTCHES = 1000;
const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4];

interface Props {
  run: Run;
  /** In the compact layout these join the speed behind one button. */
  children?: ReactNode;
}

function Controls({ run, children }: Props): ReactElement {
  const playing = usePlayback(({ playing }) => playing);
  const speed = usePlayback(({ speed }) => speed);
  const timeScale = useDisplay(({ timeScale }) => timeScale);
  const axes = useRunAxes(run);
  const { window } = axes;
  const scrubber = useRef<HTMLInputElement>(null);
  const clock = useRef<HTMLSpanElement>(null);
  useCursor(
    useCallback(
      (cursor) => {
        const text = clockText(run, axes, cursor);
        const share = shareOf(window, cursor);
        clock.current!.textContent = `t = ${text}`;
        scrubber.current!.valueAsNumber = share * NOTCHES;
        scrubber.current!.style.setProperty('--filled', share.toFixed(3));
        scrubber.current!.ariaValueText = text;
      },
      [run, axes, window],
    ),
  );
  return (
    <div className="transport row" role="group" aria-label="Playback">
      <div className="transport-buttons">
        <IconButton
          icon={playing ? Pause : Play}
          label={playing ? 'Pause' : 'Play'}
          className="primary"
          onClick={togglePlay}
        />
        <IconButton icon={SkipBack} label="Back to the start" onClick={rewind} />
        <IconButton icon={StepBack} label="Step back" onClick={() => stepFrames(-1)} />
        <IconButton icon={StepForward} label="Step forward" onClick={() => stepFrames(1)} />
      </div>
      <div className="slider">
        <input
          ref={scrubber}
          type="range"
          aria-label="Time"
          min={0}
          max={NOTCHES}
          onInput={({ currentTarget }) => seek(timeAt(window, currentTarget.valueAsNumber / NOTCHES))}
        />
      </div>
      <span ref={clock} className="clock" />
      <Overflow icon={Ellipsis} label="Display options">
        {children}
        <select
          aria-label="Playback speed"
          value={speed}
          onChange={({ target }) => usePlayback.setState({ speed: Number(target.value) })}
        >
          {SPEEDS.map((option) => (
            <option key={option} value={option}>
              {option}× speed
            </option>
          ))}
        </select>
        <Choice
          label="Time axis"
          value={timeScale}
          options={[
            { value: 'linear', text: 'Linear' },
            { value: 'log', text: 'Log time' },
          ]}
          onChange={(timeScale) => setDisplay({ timeScale })}
        />
      </Overflow>
    </div>
  );
}

/** Play, step, scrub and speed. */
export function Transport({ run, children }: Props): ReactElement {
  return (
    <>
      <Controls run={run}>{children}</Controls>
      <UnderEnlargedFigure>
        <Controls run={run} />
      </UnderEnlargedFigure>
    </>
  );
}
