import type { ComponentType } from 'react';
import type { TopicProps } from '../../kit/numerics/parts';
import type { NumericsTopic } from '../../kit/numerics/Topics';
import { Budgets } from './Budgets';
import { Convergence } from './Convergence';
import { Cost } from './Cost';
import { Dispersion } from './Dispersion';
import { Grids } from './Grids';
import { OneStep } from './OneStep';
import { Stability } from './Stability';

/** Each topic's figures for the present scenario. They need no props, and fill a flex column as `.figures` does. */
export const NUMERICS_PANELS: Record<NumericsTopic, ComponentType<TopicProps>> = {
  dispersion: Dispersion,
  stability: Stability,
  convergence: Convergence,
  grid: Grids,
  cost: Cost,
  budgets: Budgets,
  step: OneStep,
};
