import type { ReactElement } from 'react';

export default function LessonsView(): ReactElement {
  return <p className="placeholder">This view is not built yet.</p>;
}
