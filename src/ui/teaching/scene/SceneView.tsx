import { type ReactElement, Suspense, useLayoutEffect } from 'react';
import { type SceneContent, useSceneContent } from '../../../state/app/sceneContent';
import { Guarded } from '../../kit/controls/Guarded';
import { Apparatus } from './Apparatus';
import { LazyPanel } from './LazyPanel';
import { RunPanelView } from './RunPanels';
import './scene.css';
import type { Panel } from './scene';

/** These are no plots: they keep their own height, or bring their own rows. */
const UNFRAMED: Panel['kind'][] = ['pipe', 'transport', 'numerics', 'fluid'];

function PanelView({ panel }: { panel: Panel }): ReactElement {
  if (panel.kind === 'apparatus') return <Apparatus />;
  if (panel.kind === 'numerics' || panel.kind === 'fluid') return <LazyPanel panel={panel} />;
  return <RunPanelView panel={panel} />;
}

function Row({ panels }: { panels: Panel[] }): ReactElement {
  const loading = (
    <p className="placeholder" aria-busy>
      Loading…
    </p>
  );
  const views = panels.map((panel, i) => (
    <Guarded key={`${i} ${panel.kind}`} what="This panel" resetKey={panel}>
      <Suspense fallback={loading}>
        <PanelView panel={panel} />
      </Suspense>
    </Guarded>
  ));
  return panels.every(({ kind }) => UNFRAMED.includes(kind)) ? (
    <>{views}</>
  ) : (
    <div className="figures">{views}</div>
  );
}

function contentOf(panels: Panel[]): SceneContent {
  if (panels.some(({ kind }) => kind !== 'fluid' && kind !== 'numerics')) return 'runs';
  return panels.some(({ kind }) => kind === 'numerics') ? 'methods' : 'fluid';
}

/** Draws a scene's rows from whatever scenario is loaded. While it `asks`, the status strip keeps the result back. */
export function SceneView({ rows, asks }: { rows: Panel[][]; asks?: boolean }): ReactElement {
  const content = asks ? 'question' : contentOf(rows.flat());
  useLayoutEffect(() => {
    useSceneContent.setState({ content });
    return () => useSceneContent.setState({ content: undefined });
  }, [content]);
  return (
    <div className="scene">
      {rows.map((panels, i) => (
        <Row key={i} panels={panels} />
      ))}
    </div>
  );
}
