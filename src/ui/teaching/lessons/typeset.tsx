import katex from 'katex';
import 'katex/dist/katex.min.css';
import type { ReactNode } from 'react';

/** Sets `$TeX$`, `$$TeX on its own line$$` and `**emphasis**`. Everything else stays text. */
export function typeset(paragraph: string): ReactNode {
  return paragraph.split(/(\$\$.+?\$\$|\$.+?\$|\*\*.+?\*\*)/).map((piece, i) => {
    if (i % 2 === 0) return piece.replaceAll(' = ', '\u00a0=\u00a0');
    if (piece.startsWith('**')) return <strong key={i}>{typeset(piece.slice(2, -2))}</strong>;
    const displayMode = piece.startsWith('$$');
    const source = displayMode ? piece.slice(2, -2) : piece.slice(1, -1);
    const html = katex.renderToString(source, { displayMode, throwOnError: false });
    return <span key={i} dangerouslySetInnerHTML={{ __html: html }} />;
  });
}
