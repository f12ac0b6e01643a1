import { messageOf } from '../../../../physics/errors';
import { useDisplay } from '../../../../state/app/display';
import { notify } from '../../../../state/app/notices';
import { keep } from '../../../../state/run/loans';
import { runName } from '../../../../state/run/results';
import { exportedVerdict } from '../../../../state/run/verdictText';
import { apparatusOf } from '../../../../state/scenario/apparatus';
import { useScenario } from '../../../../state/scenario/scenario';
import { download } from '../../controls/download';
import { formatShown } from '../axes';
import type { FigureSpec } from '../spec';
import { themeOf } from '../theme';
import { figureImage, figurePage } from './exportFigure';

/** Exports are for slides and print, whatever the screen's theme. */
const PRINT = {
  ...themeOf({ dark: false, presenting: false, pixelRatio: 1 }),
  fontSize: 15,
  fontFamily: 'Inter, Arial, sans-serif',
};

export type Format = 'png' | 'svg' | 'html';

/** Downloads a figure as zoomed, with its caption and verdicts. A failure becomes a notice. */
export async function saveFigure(spec: FigureSpec, format: Format, time: number): Promise<void> {
  const title =
    spec.moving || spec.feed
      ? `${spec.title} (t = ${formatShown(spec.feed?.time() ?? time, { symbol: 's', factor: 1, offset: 0 })})`
      : spec.title;
  try {
    const runs = (spec.runs ?? []).map(keep);
    // The plots lag behind an edit, and the caption speaks of the plots.
    const own = runs.find(({ variant }) => !variant);
    const { scenario } = own?.problem ?? useScenario.getState().problem;
    // Elsewhere a figure's title or legend names its methods.
    const method =
      useDisplay.getState().view === 'explore'
        ? apparatusOf(scenario).methods[scenario.methods[0]].label
        : '';
    const caption = [scenario.title, method].filter(Boolean).join(' · ');
    const verdicts = runs.map((run) => `${runName(run)}: ${exportedVerdict(run)}`);
    const figure = [{ ...spec, title }, useDisplay.getState().zoom, time, caption, verdicts, PRINT] as const;
    download(
      await (format === 'html' ? figurePage(...figure) : figureImage(...figure, format)),
      spec.title,
      format,
    );
  } catch (error) {
    // It would hide the notice.
    document.querySelector<HTMLDialogElement>('dialog.enlarged')?.close();
    notify('export', `The ${format === 'html' ? 'page' : 'picture'} could not be saved: ${messageOf(error)}`);
  }
}
