/** Returns a number followed by a noun, such as "No files", "1 file" or "2 files". */
export function counted(count: number, noun: string): string {
  return `${count || 'No'} ${noun}${count === 1 ? '' : 's'}`;
}
