export function escapeMarkup(text: string): string {
  // XML allows no control characters and no half of a surrogate pair, not even as references.
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(/[&<>"']/g, (sign) => (sign === '&' ? '&amp;' : `&#${sign.charCodeAt(0)};`));
}
