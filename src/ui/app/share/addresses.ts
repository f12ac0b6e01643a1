import { escapeMarkup } from '../../../io/markup';
import { type Presentation, presentationQuery } from '../../../state/app/presentation';

/** The address of this copy of the app, wherever it is hosted. */
export function addressOf(link: string, query = ''): string {
  return `${location.origin}${location.pathname}${query}#${link}`;
}

export function embedSnippet(link: string, title: string, presentation: Presentation): string {
  const source = escapeMarkup(addressOf(link, presentationQuery('embed', presentation)));
  const name = escapeMarkup(title ? `Piston Lab: ${title.slice(0, 200)}` : 'Piston Lab');
  return `<iframe src="${source}" title="${name}" width="960" height="640" style="max-width: 100%; border: 1px solid #c3cad6" loading="lazy"></iframe>`;
}
