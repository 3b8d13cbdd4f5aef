/** Matches characters that are invisible or look like a normal space. Pasted text often has them. */
export const INVISIBLE = /(?![ \t\n])[\p{Cc}\p{Cf}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/gu;

export function codePoint(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Replaces each invisible character with its code point, for code that is shown outside an editor. */
export function showInvisible(text: string): string {
  return text.replace(INVISIBLE, (character) => `‹${codePoint(character)}›`);
}
