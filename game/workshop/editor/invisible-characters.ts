/** Matches invisible characters and unusual spaces, which pasted text often contains. */
export const INVISIBLE = /(?![ \t\n])[\p{Cc}\p{Cf}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/gu;

export function codePoint(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Shows each invisible character as its Unicode number, such as ‹U+200B›, outside an editor. */
export function showInvisible(text: string): string {
  return text.replace(INVISIBLE, (character) => `‹${codePoint(character)}›`);
}
