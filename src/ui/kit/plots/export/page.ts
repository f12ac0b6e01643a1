import { escapeMarkup } from '../../../../io/markup';
import type { PlotlyFigure } from './plotlyFigure';

export interface PageText {
  title: string;
  caption: string;
  summary: string;
  footnotes: string[];
}

/** A build of plotly.js, and the text of its licence. */
export interface Library {
  script: string;
  licence: string;
}

/** The browser itself then sees to it that the page asks nothing of the network. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:";

const STYLE = `
body { display: flex; flex-direction: column; box-sizing: border-box; min-height: 100vh; margin: 0; padding: 1rem 1.25rem;
  background: #fff; color: #1b2230; font: 1rem/1.4 Inter, Arial, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0; font-size: 1.25rem }
p { margin: 0.15rem 0; color: #566074 }
main { position: relative; flex: 1; min-height: 24rem }
#plot { position: absolute; inset: 0 }
footer { color: #566074; font-size: 0.85rem }
pre { white-space: pre-wrap }`;

const CONFIG = {
  responsive: true,
  displaylogo: false,
  doubleClick: 'reset',
  modeBarButtonsToRemove: ['select2d', 'lasso2d', 'toImage'],
};

/** One HTML file that draws a figure with the copy of plotly.js inside it. */
export function pageOf(
  figure: PlotlyFigure,
  { title, caption, summary, footnotes }: PageText,
  { script, licence }: Library,
): string {
  // No text can end the element if it holds no "<".
  const json = JSON.stringify({ ...figure, config: CONFIG }).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup([title, caption].filter(Boolean).join(' · '))}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1>${escapeMarkup(title)}</h1>
<p>${escapeMarkup(caption)}</p>
</header>
<main>
<div id="plot" role="figure" aria-label="${escapeMarkup(summary)}"></div>
<noscript>The plot needs JavaScript. ${escapeMarkup(summary)}</noscript>
</main>
<footer>
${footnotes.map((note) => `<p>${escapeMarkup(note)}</p>`).join('\n')}
<details>
<summary>Computed by Piston Lab. Drawn by plotly.js, under the MIT licence.</summary>
<pre>${licence.split('\n').map(escapeMarkup).join('\n')}</pre>
</details>
</footer>
<script type="application/json" id="figure">${json}</script>
<script>${script.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>
<script>Plotly.newPlot('plot', JSON.parse(document.getElementById('figure').textContent));</script>
</body>
</html>
`;
}
