/** Text as it would be typed without accents or ligatures: `Größe` is `Grosse`, and `№` is `No`. */
export const unaccented = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ß', 'ss');
