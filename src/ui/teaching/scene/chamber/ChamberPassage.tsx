import type { ReactElement } from 'react';
import { ChamberReadings } from '../../../../chamber/readings/readings';
import { useChamberProblem } from '../../../../state/chamber/scenario';
import { Paragraphs, type Typeset } from '../Paragraphs';
import type { Text } from '../scene';
import { wordsOf } from '../wording';
import { useChamberReadings } from './useSceneRuns';

interface Props extends Typeset {
  text: Text<'chamber'>;
  /** Without it the text has the scenario's numbers alone, and waits for no run. */
  quotesRuns: boolean;
}

/** A text with the chamber's live numbers. */
export function ChamberPassage({ text, quotesRuns, typeset }: Props): ReactElement {
  const problem = useChamberProblem();
  const ofRuns = useChamberReadings();
  const readings = quotesRuns ? ofRuns : new ChamberReadings(problem, []);
  return <Paragraphs words={wordsOf(text, readings)} typeset={typeset} />;
}
