import type { ReactElement } from 'react';
import { setStage, useStage } from '../../../state/app/presentation';
import { Dialog } from '../../kit/dialogs/Dialog';
import type { DialogProps } from '../shell/dialogs';
import { useShownPlots } from './plots';
import { ControlChoices, PlotChoices } from './PresentationChoices';

export default function StageDialog({ onClose }: DialogProps): ReactElement {
  const controls = useStage(({ controls }) => controls);
  return (
    <Dialog title="What the audience sees" onClose={onClose}>
      <PlotChoices chosen={useShownPlots()} onChange={(plots) => setStage({ plots })} />
      <ControlChoices chosen={controls} onChange={(controls) => setStage({ controls })} />
      <p className="muted">A control appears only in the cases that it applies to.</p>
    </Dialog>
  );
}
