import type { ComponentType, ReactElement, ReactNode } from 'react';
import { setDisplay, useDisplay } from '../../../state/app/display';
import { Choice } from '../controls/Choice';
import { Guarded } from '../controls/Guarded';
import type { TopicProps } from './parts';

export const TOPIC_TITLES = {
  dispersion: 'Dispersion',
  stability: 'Stability',
  convergence: 'Convergence',
  grid: 'Grid independence',
  cost: 'Error against cost',
  budgets: 'Budgets',
  step: 'One step, slowly',
};

export type NumericsTopic = keyof typeof TOPIC_TITLES;

interface Props {
  panels: Record<NumericsTopic, ComponentType<TopicProps>>;
  /** Shown beside the choice of topic. */
  children?: ReactNode;
}

/** The Numerics view: the choice of a topic, and that topic in full. */
export function Topics({ panels, children }: Props): ReactElement {
  const topic = useDisplay(({ page }) =>
    Object.hasOwn(TOPIC_TITLES, page) ? (page as NumericsTopic) : 'dispersion',
  );
  const Panel = panels[topic];
  return (
    <>
      <div className="row">
        <Choice<string>
          label="Topic"
          value={topic}
          options={Object.entries(TOPIC_TITLES).map(([value, text]) => ({ value, text }))}
          onChange={(page) => setDisplay({ page })}
        />
        <span className="spacer" />
        {children}
      </div>
      <Guarded what="This topic" resetKey={topic}>
        <Panel full />
      </Guarded>
    </>
  );
}
