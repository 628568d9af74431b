/** The engine's one shared copy of a text, as property keys have: quick to compare, and no longer part of a page. */
export function intern(text: string): string {
  const holder: Record<string, 0> = Object.create(null);
  holder[text] = 0;
  return Object.keys(holder)[0];
}
