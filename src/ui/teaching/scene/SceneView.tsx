import { type ReactElement, Suspense, useLayoutEffect } from 'react';
import { type SceneContent, useSceneContent } from '../../../state/app/sceneContent';
import type { ApparatusId } from '../../../state/scenario/apparatus';
import { Guarded } from '../../kit/controls/Guarded';
import { Apparatus } from './Apparatus';
import { ChamberPanelView } from './lazyChamber';
import { LazyPanel } from './LazyPanel';
import { RunPanelView } from './RunPanels';
import './scene.css';
import { type AnyScene, isInChamber, type Panel } from './scene';

type AnyPanel = Panel<ApparatusId>;

/** These are no plots: they keep their own height, or bring their own rows. */
const UNFRAMED: AnyPanel['kind'][] = ['pipe', 'transport', 'numerics', 'fluid'];

function PipePanelView({ panel }: { panel: Panel }): ReactElement {
  if (panel.kind === 'apparatus') return <Apparatus />;
  if (panel.kind === 'numerics' || panel.kind === 'fluid') return <LazyPanel panel={panel} />;
  return <RunPanelView panel={panel} />;
}

/** A row's share of the height, where it differs from the others'. A chamber's picture needs as much as its shape asks. */
function heightOf(panels: AnyPanel[], scene: AnyScene): number | undefined {
  if (!isInChamber(scene) || panels.every(({ kind }) => kind !== 'field')) return undefined;
  const { width, height } = scene.scenario.chamber;
  return width > 3 * height ? 0.7 : 1.4;
}

function Row({ panels, scene }: { panels: AnyPanel[]; scene: AnyScene }): ReactElement {
  const loading = (
    <p className="placeholder" aria-busy>
      Loading…
    </p>
  );
  const views = panels.map((panel, i) => (
    <Guarded key={`${i} ${panel.kind}`} what="This panel" resetKey={panel}>
      <Suspense fallback={loading}>
        {isInChamber(scene) ? (
          <ChamberPanelView panel={panel as Panel<'chamber'>} />
        ) : (
          <PipePanelView panel={panel as Panel} />
        )}
      </Suspense>
    </Guarded>
  ));
  return panels.every(({ kind }) => UNFRAMED.includes(kind)) ? (
    <>{views}</>
  ) : (
    <div
      className={
        panels.some((panel) => 'sharesBar' in panel && panel.sharesBar) ? 'figures shared-bar' : 'figures'
      }
      style={{ flexGrow: heightOf(panels, scene) }}
    >
      {views}
    </div>
  );
}

function contentOf(panels: AnyPanel[]): SceneContent {
  if (panels.some(({ kind }) => kind !== 'fluid' && kind !== 'numerics')) return 'runs';
  return panels.some(({ kind }) => kind === 'numerics') ? 'methods' : 'fluid';
}

/** Draws a scene's rows from whatever scenario is loaded. While it `asks`, the status strip keeps the result back. */
export function SceneView({ scene, asks }: { scene: AnyScene; asks?: boolean }): ReactElement {
  const rows: AnyPanel[][] = scene.rows;
  const content = asks ? 'question' : contentOf(rows.flat());
  useLayoutEffect(() => {
    useSceneContent.setState({ content });
    return () => useSceneContent.setState({ content: undefined });
  }, [content]);
  return (
    <div className="scene">
      {rows.map((panels, i) => (
        <Row key={i} panels={panels} scene={scene} />
      ))}
    </div>
  );
}
