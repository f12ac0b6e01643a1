import { expect, test } from 'vitest';
import { pageOf } from './page';
import { plotlyFigure } from './plotlyFigure';

const theme = { fontSize: 15, lineWidth: 2, paper: '#fff' };
const milli = { symbol: 'mK', factor: 1e-3, offset: 0 };
const axes = {
  id: 'plot',
  x: { label: 'x', range: [1, 100], log: true },
  y: { label: 'ΔT', unit: milli, range: [0, 1] },
};

test('curves, bands and marks are in the units shown, at the cursor and as zoomed', () => {
  const { data, layout } = plotlyFigure(
    {
      ...axes,
      series: [{ name: 'band', colour: '#f00', x: [1, 10, 100], y: [1, NaN, 3], low: [0, NaN, 1] }],
      moving: (time) => [{ name: '<b>now</b>', colour: '#00f', x: [1, 100], y: [time, time] }],
      marks: [{ axis: 'x', at: 10, label: 'pulse' }],
    },
    { 'plot:x:x': [1, 10] },
    0.25,
    theme,
  );
  expect(data).toMatchObject([
    { type: 'scatter', y: [0, null, 1000], showlegend: false },
    { type: 'scatter', y: [1000, null, 3000], fill: 'tonexty' },
    { name: '&lt;b&gt;now&lt;/b&gt;', y: [250, 250] },
  ]);
  expect(layout).toMatchObject({
    xaxis: { type: 'log', range: [0, 1] },
    yaxis: { range: [0, 1000], title: { text: 'ΔT (mK)' } },
    shapes: [{ x0: 10, x1: 10 }],
    annotations: [{ text: 'pulse', x: 1 }],
  });
});

/** The heatmap of a field that equals the height. */
function heatmap(scale, unit) {
  const sample = (x, y) =>
    new Float64Array((x.length - 1) * (y.length - 1)).map((_, i) => {
      const row = Math.floor(i / (x.length - 1));
      return (y[row] + y[row + 1]) / 2;
    });
  return plotlyFigure({ ...axes, raster: { label: 'T', unit, scale, sample } }, {}, 0, theme).data[0];
}

test('a heatmap is upright, keeps values beyond its scale, and says that it clips them', () => {
  const { y, z, zmin, zmax, colorbar } = heatmap({ range: [0, 0.53], clipped: [false, true] }, milli);
  for (const row of [0, 200, 399]) expect(z[row][7]).toBeCloseTo((y[row] + y[row + 1]) / 2, 1);
  expect([zmin, zmax]).toEqual([0, 530]);
  expect(colorbar.ticktext.filter((text) => /[≤≥]/.test(text))).toEqual(['≥530']);
});

test('small changes on a large value at rest survive, and log colours read out plain values', () => {
  const { z } = heatmap({ range: [0, 1] }, { symbol: 'Pa', factor: 1, offset: 7.4e6 });
  expect(z[1][0] - z[0][0]).toBeCloseTo(1 / 400, 3);
  const log = heatmap({ range: [0.01, 1], log: true });
  expect([log.zmin, log.zmax]).toEqual([-2, 0]);
  expect(10 ** log.z[100][0]).toBeCloseTo(100.5 / 400, 4);
  expect(log.customdata[100][0]).toBeCloseTo(100.5 / 400, 4);
});

test('no text adds an element to the page', () => {
  const text = '"></script><!--<img src=x>';
  const figure = { data: [{ name: text }], layout: {} };
  const page = pageOf(
    figure,
    { title: text, caption: text, summary: text, footnotes: [text] },
    { script: '', licence: text },
  );
  expect(page).not.toMatch(/<img|<!--/);
  expect(page.match(/<\/script>/g)).toHaveLength(3);
  expect(JSON.parse(/id="figure">(.*)<\/script>/.exec(page)[1])).toMatchObject(figure);
});
