import type { ComponentType, ReactElement } from 'react';
import { openView } from '../../../state/app/display';
import { attempt } from '../../../state/app/notices';
import { switchTo } from '../../../state/session/actions';
import type { TopicProps } from '../../kit/numerics/parts';
import { type NumericsTopic, TOPIC_TITLES } from '../../kit/numerics/Topics';
import { Directions } from './Directions';
import { Stability } from './Stability';

const pipeOnly = (topic: NumericsTopic) =>
  function PipeOnly(): ReactElement {
    const open = async (): Promise<void> => {
      await switchTo('pipe');
      openView('numerics', topic);
    };
    return (
      <div className="placeholder">
        <p>“{TOPIC_TITLES[topic]}” is for the pipe alone. The chamber uses the same schemes.</p>
        <button onClick={() => attempt(open())}>See it in the pipe</button>
      </div>
    );
  };

/** Each topic's figures for the present chamber. They need no props, and fill a flex column as `.figures` does. */
export const CHAMBER_NUMERICS_PANELS: Record<NumericsTopic, ComponentType<TopicProps>> = {
  dispersion: Directions,
  stability: Stability,
  convergence: pipeOnly('convergence'),
  grid: pipeOnly('grid'),
  cost: pipeOnly('cost'),
  budgets: pipeOnly('budgets'),
  step: pipeOnly('step'),
};
