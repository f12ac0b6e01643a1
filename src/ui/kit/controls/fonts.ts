/**
 * Calls back whenever one of the fonts declared so far arrives, until the returned function is called. It asks each
 * font, since WebKit never fires `loadingdone`.
 */
export function onFontLoaded(callback: () => void): () => void {
  let isListening = true;
  document.fonts.forEach((font) => {
    if (font.status === 'loaded') return;
    font.loaded.then(
      () => isListening && callback(),
      () => {}, // The fallback font stays.
    );
  });
  return () => {
    isListening = false;
  };
}
