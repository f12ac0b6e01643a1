import type { ReactElement } from 'react';

export default function NumericsView(): ReactElement {
  return <p className="placeholder">This view is not built yet.</p>;
}
