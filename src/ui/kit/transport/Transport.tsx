import { Ellipsis, Pause, Play, SkipBack, StepBack, StepForward } from 'lucide-react';
import { memo, type ReactElement, type ReactNode, useCallback, useRef } from 'react';
import { shareOf, timeAt, type TimeWindow } from '../../../scenario/timeWindow';
import { setDisplay, useDisplay } from '../../../state/app/display';
import { rewind, seek, stepFrames, togglePlay, usePlayback } from '../../../state/run/playback';
import { Choice } from '../controls/Choice';
import { IconButton } from '../controls/IconButton';
import { Overflow } from '../controls/Overflow';
import { WithEnlargedFigure } from '../plots/EnlargedFigure';
import { useCursor } from '../plots/useCursor';
import type { Axis } from '../plots/spec';
import { clockText } from './clock';

const NOTCHES = 1000;
const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4];

interface Props {
  /** The time axis of the plots, and the stretch of it that is in view. Memoise it. */
  axes: { time: Axis; window: TimeWindow };
  /** The time of the frame that is drawn for a cursor, if not the cursor's own. Memoise it. */
  frameTime?(cursor: number): number;
  /** In the compact layout these join the speed behind one button. */
  children?: ReactNode;
}

const Buttons = memo(function Buttons() {
  const playing = usePlayback(({ playing }) => playing);
  return (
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
  );
});

const Options = memo(function Options({ children }: Pick<Props, 'children'>) {
  const speed = usePlayback(({ speed }) => speed);
  const timeScale = useDisplay(({ timeScale }) => timeScale);
  return (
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
  );
});

function Controls({ axes, frameTime, children }: Props): ReactElement {
  const { window } = axes;
  const scrubber = useRef<HTMLInputElement>(null);
  const clock = useRef<HTMLSpanElement>(null);
  useCursor(
    useCallback(
      (cursor) => {
        const text = clockText(axes, frameTime?.(cursor) ?? cursor);
        const share = shareOf(window, cursor);
        clock.current!.textContent = `t = ${text}`;
        scrubber.current!.valueAsNumber = share * NOTCHES;
        scrubber.current!.style.setProperty('--filled', share.toFixed(3));
        scrubber.current!.ariaValueText = text;
      },
      [axes, frameTime, window],
    ),
  );
  return (
    <div className="transport row" role="group" aria-label="Playback">
      <Buttons />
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
      <span className="clock-room">
        <span ref={clock} className="clock" />
      </span>
      <Options>{children}</Options>
    </div>
  );
}

/** Play, step, scrub and speed. */
export function Transport({ children, ...props }: Props): ReactElement {
  return (
    <>
      <Controls {...props}>{children}</Controls>
      <WithEnlargedFigure tray="below">
        <Controls {...props} />
      </WithEnlargedFigure>
    </>
  );
}
