import type { ReactElement } from 'react';

export default function FluidView(): ReactElement {
  return <p className="placeholder">This view is not built yet.</p>;
}
