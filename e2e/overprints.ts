/** The words in plots that are cut off by their figure, or that lie under another word or a tool. */
export function overprints(page) {
  return page.locator('figure.figure:visible').evaluateAll((figures) =>
    figures.flatMap((figure) => {
      const words = [];
      const walker = document.createTreeWalker(figure, NodeFilter.SHOW_TEXT);
      while (walker.nextNode()) {
        const { data: text, parentElement: parent } = walker.currentNode;
        if (!text.trim() || parent.closest('.visually-hidden, .readout, select')) continue;
        const range = new Range();
        range.selectNodeContents(walker.currentNode);
        const frame = (parent.closest('.plot-surface, .method-error') ?? figure).getBoundingClientRect();
        for (const box of range.getClientRects()) words.push({ text, box, frame, parent });
      }
      for (const tool of figure.querySelectorAll('button.icon svg'))
        words.push({ text: tool.parentElement.ariaLabel, box: tool.getBoundingClientRect(), parent: tool });
      // A line's box is taller than its letters.
      const SLACK = 3;
      const faults = words.flatMap(({ text, box, frame = box, parent }, i) => {
        const beyond = Math.max(
          frame.left - box.left,
          box.right - frame.right,
          frame.top - box.top,
          box.bottom - frame.bottom,
        );
        const under = words
          .slice(i + 1)
          .filter(
            (other) =>
              other.parent !== parent &&
              Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left) > SLACK &&
              Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top) > SLACK,
          );
        return [
          ...(beyond > SLACK ? [`“${text}” is cut off`] : []),
          ...under.map((other) => `“${text}” meets “${other.text}”`),
        ];
      });
      return faults.map((fault) => `${figure.ariaLabel}: ${fault}`);
    }),
  );
}
