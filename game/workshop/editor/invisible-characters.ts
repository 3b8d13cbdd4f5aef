/** Characters that look like nothing, or like a plain space, and arrive in pasted text. */
export const UNSEEN = /(?![ \t\n])[\p{Cc}\p{Cf}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/gu;

export function codePoint(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** For code that is shown outside an editor. */
export function revealed(text: string): string {
  return text.replace(UNSEEN, (character) => `‹${codePoint(character)}›`);
}
