import { escapeMarkup } from '../../../../io/markup';
import type { Theme } from '../theme';

type Attributes = Record<string, string | number | undefined>;

export const rounded = (pixel: number): number => Math.round(pixel * 100) / 100;

/** An element as text. `inner` is markup: users' words go through `text`. */
export function element(name: string, attributes: Attributes, inner: string | string[] = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined
      ? ''
      : ` ${key}="${typeof value === 'number' ? rounded(value) : escapeMarkup(value)}"`,
  );
  return `<${name}${written.join('')}>${[inner].flat().join('\n')}</${name}>`;
}

/** Text centred on the height `y`. Editors and office programs ignore `dominant-baseline`, so it is shifted by hand. */
export function text(words: string, x: number, y: number, size: number, attributes: Attributes = {}): string {
  return element('text', { x, y: y + 0.35 * size, 'font-size': size, ...attributes }, escapeMarkup(words));
}

const ruler = document.createElement('canvas').getContext('2d')!;

export function widthOf(words: string, size: number, { fontFamily }: Theme, weight = 400): number {
  ruler.font = `${weight} ${size}px ${fontFamily}`;
  return ruler.measureText(words).width;
}

/** The words, or as many of them as fit before an ellipsis. */
export function fitted(words: string, room: number, size: number, theme: Theme, weight = 400): string {
  const letters = [...words.slice(0, 400)];
  if (widthOf(letters.join(''), size, theme, weight) <= room) return letters.join('');
  while (letters.length > 0 && widthOf(`${letters.join('')}…`, size, theme, weight) > room) letters.pop();
  return `${letters.join('')}…`;
}

/** The words in as many lines as they need. */
export function wrapped(words: string, room: number, size: number, theme: Theme): string[] {
  const lines: string[] = [];
  for (const word of words.split(/ (?!%)/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer, size, theme) <= room) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

export async function imageOf(svg: string): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  return image;
}
