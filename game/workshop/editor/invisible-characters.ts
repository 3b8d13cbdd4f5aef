/**
 * Matches characters that are invisible, or that look like a normal space but are not one. Pasted
 * text often contains such characters.
 */
export const INVISIBLE = /(?![ \t\n])[\p{Cc}\p{Cf}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/gu;

export function codePoint(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

/**
 * Replaces each invisible character with its Unicode number, such as ‹U+200B›. Use this function
 * when showing code outside an editor.
 */
export function showInvisible(text: string): string {
  return text.replace(INVISIBLE, (character) => `‹${codePoint(character)}›`);
}
