import type { ReactElement } from 'react';
import { lazyComponent } from '../../kit/controls/lazyComponent';
import type { ViewPanel } from './scene';

type Of<Kind> = Extract<ViewPanel, { kind: Kind }>;

const Numerics = lazyComponent(async () => {
  const { NUMERICS_PANELS } = await import('../../pipe/numerics/panels');
  function Topic({ name, full }: Of<'numerics'>): ReactElement {
    const Panel = NUMERICS_PANELS[name];
    return <Panel full={full} />;
  }
  return { default: Topic };
});

const Fluid = lazyComponent(async () => {
  const { FLUID_PANELS } = await import('../../fluid/panels');
  function Chart({ name }: Of<'fluid'>): ReactElement {
    const Panel = FLUID_PANELS[name];
    return <Panel />;
  }
  return { default: Chart };
});

/** A panel of another view, fetched when it is first shown. */
export function LazyPanel({ panel }: { panel: ViewPanel }): ReactElement {
  return panel.kind === 'numerics' ? <Numerics {...panel} /> : <Fluid {...panel} />;
}
