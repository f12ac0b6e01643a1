import type { ReactElement } from 'react';
import { setPresentation, usePresentation } from '../../../state/app/presentation';
import { Dialog, type DialogProps } from '../../kit/dialogs/Dialog';
import { useShownPlots } from './plots';
import { ControlChoices, PlotChoices } from './PresentationChoices';

export default function PresentationDialog({ onClose }: DialogProps): ReactElement {
  const controls = usePresentation(({ controls }) => controls);
  return (
    <Dialog title="What the audience sees" onClose={onClose}>
      <PlotChoices chosen={useShownPlots()} onChange={(plots) => setPresentation({ plots })} />
      <ControlChoices chosen={controls} onChange={(controls) => setPresentation({ controls })} />
      <p className="muted">A control appears only in the cases that it applies to.</p>
    </Dialog>
  );
}
