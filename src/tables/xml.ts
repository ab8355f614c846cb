// Just enough to look into a workbook's parts, which programs write and which are very regular.

export function attribute(tag: string, name: string): string | undefined {
  const start = tag.indexOf(` ${name}="`);
  return start < 0 ? undefined : tag.slice(start + name.length + 3, tag.indexOf('"', start + name.length + 3));
}

export const tagsIn = (xml: string, name: string): string[] =>
  xml.match(new RegExp(`<(?:\\w+:)?${name}(?:\\s[^<>]*|/?)>`, 'g')) ?? [];

/** `A` is 1, and `AA` is 27. */
export const columnNumber = (letters: string): number =>
  [...letters].reduce((place, letter) => 26 * place + letter.charCodeAt(0) - 64, 0);
