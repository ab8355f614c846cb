import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { planStock, readTable } from '../../src/stock/index.js';
import { toXlsx } from '../../src/tables/write.js';
import { encoded } from '../support/encoded.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const table = (...items) => `Item,Quantity,Expiry\n${items.map((item) => `${item},10,2027-01-30\n`).join('')}`;

async function read(bytes, options) {
  const { rows, notes, warnings } = await readTable(bytes, options);
  const { items } = planStock({ stock: rows, use: '1/day', today: '2027-01-01' });
  return { items: items.map(({ item }) => item), note: notes[0], warnings };
}

describe('encodings', () => {
  const RUSSIAN = ['Изделие;Сколько;Годность', 'Вата'];
  const FRENCH = ['Libellé x;Dénombré;Périmé', 'Sérum'];
  test.each([
    ['windows-1251', ...RUSSIAN],
    ['koi8-r', ...RUSSIAN],
    ['ibm866', ...RUSSIAN],
    ['macintosh', ...FRENCH],
    ['windows-1252', ...FRENCH],
  ])('%s is found by the headings that the user names', async (encoding, headings, name) => {
    const [item, quantity, expiry] = headings.split(';');
    const bytes = encoded(`${headings}\n${name};40;30.01.2027\n`, encoding);
    expect(await read(bytes, { columns: { item, quantity, expiry } })).toMatchObject({ items: [name], warnings: [] });
  });

  test('DOS 850 is found, and can be named', async () => {
    const bytes = latin1('Item;St\x81ckzahl x;Expiry\nL\x94sung;4;2027-01-30\n');
    expect((await read(bytes, { columns: { quantity: 'Stückzahl x' } })).items).toEqual(['Lösung']);
    expect((await read(latin1(table('Gr\x94\xe1e')), { encoding: 'cp850' })).items).toEqual(['Größe']);
  });

  test.each([
    'Crème «\xa0Bébé\xa0» «à» l’œil',
    'Größe 5 µg/m² – „Füße“',
    'SOLUÇÃO nº 3 ações',
    'Niño 1ª ½ 5°C 3×4 NESCAFÉ®',
  ])('%s is Western', async (name) => {
    for (const bytes of [encoded(table(name), 'windows-1252'), table(name)])
      expect(await read(bytes)).toMatchObject({ items: [name], warnings: [] });
  });

  test.each([
    ['windows-1251', 'Бинт'],
    ['ibm866', 'Вата'],
    ['windows-1250', 'Igła'],
    ['windows-1253', 'Γάζα'],
    ['macintosh', 'Sérum'],
  ])('%s under English headings is doubted until it is named', async (encoding, name) => {
    const bytes = encoded(table(name), encoding);
    expect((await read(bytes)).warnings).toEqual([expect.stringContaining('in line 2 looks like another encoding')]);
    expect(await read(bytes, { encoding })).toMatchObject({ items: [name], warnings: [] });
  });

  test.each([
    ['the case of a second byte', '\x83N\x83\x8a', '\x83n\x83\x8a'],
    ['the case of a first byte', '\xc0\xb1\xc1\xa2', '\xe0\xb1\xc1\xa2'],
    ['a last byte that looks like a space', '\x82\xa0\xe2\xa0', '\x82\xa0\xe2'],
    ['compatible forms', '\x83\xb2', '\x832'],
    ['bytes that Windows-1252 lacks', '\x83\x81', '\x83\x8d'],
  ])('a guess does not merge items that differ by %s', async (_, one, other) => {
    expect((await read(latin1(table(one, other, one)))).items).toHaveLength(2);
  });

  test('Western items match whatever their case', async () => {
    expect((await read(latin1(table('Café', 'CAFÉ')))).items).toEqual(['Café']);
  });

  test('a file that is plainly UTF ignores the encoding given', async () => {
    for (const bytes of [table('Бинт'), Buffer.from(`\ufeff${table('Бинт')}`, 'utf16le')])
      expect((await read(bytes, { encoding: 'windows-1251' })).items).toEqual(['Бинт']);
  });

  test('a stray byte does not garble the rest of a UTF-8 file', async () => {
    const { items, warnings } = await read(
      Buffer.concat([Buffer.from(table('Бинт')), latin1('Caf\xe9,1,2027-01-30\n')]),
    );
    expect(items).toEqual(['Бинт', 'Café']);
    expect(warnings).toEqual([expect.stringContaining('not in line 3')]);
  });

  test('UTF-8 that was encoded twice is restored', async () => {
    const { items, note } = await read(new TextDecoder('latin1').decode(Buffer.from(table('Sérum'))));
    expect(items).toEqual(['Sérum']);
    expect(note).toContain('encoded twice');
  });

  test('DOS 850 is told from Mac Roman where both give known headings', async () => {
    const bytes = latin1('D\x90SIGNATION;QUANTIT\x90;P\x90REMPTION\nS\x82rum;4;30/01/2027\n');
    expect((await read(bytes)).items).toEqual(['Sérum']);
  });

  test('known headings need no help', async () => {
    for (const encoding of ['windows-1251', 'koi8-r', 'ibm866']) {
      const bytes = encoded('Остатки\nТовар;Количество;Срок годности\nВата;4;30.01.2027\n', encoding);
      expect(await read(bytes)).toMatchObject({ items: ['Вата'], warnings: [] });
    }
  });

  test('garbled headings are refused with a word on the encoding', async () => {
    const bytes = encoded('Είδος;Ποσότητα;Λήξη\nΓάζα;4;30.01.2027\n', 'windows-1253');
    await expect(read(bytes)).rejects.toMatchObject({ hint: expect.stringContaining('--encoding') });
  });

  test('a wrong encoding is refused', async () => {
    await expect(read(table('A'), { encoding: 'klingon' })).rejects.toMatchObject({ option: 'encoding' });
    await expect(read(latin1(table('A', 'Café')), { encoding: 'utf-8' })).rejects.toThrow('line 3 is not in');
  });
});

describe('a quoted cell of several lines', () => {
  test.each([
    'Item,Quantity,Expiry\n"Tube 5,10,2027-03-03\nB,20,2027-03-03\nTube 6",30,2027-03-03\n',
    'Item,Quantity,Expiry\n"Tube 5,10,2027-03-03\nTube 6",30,2027-03-03\n',
    'Item;Quantity;Expiry;Note\nA;1;2027-03-03;"\nB;2;2027-03-03;"\n',
  ])('is doubted where it holds rows: %j', async (text) => {
    expect((await read(text)).warnings).toEqual([expect.stringContaining('a quoted cell in row 2')]);
  });

  test.each(['Keep cool,\ndry, dark, locked, upright', 'Came 3 May, 2 boxes\nchecked, 4 torn', 'Shelf\n1,2'])(
    'is an ordinary note: %j',
    async (note) => {
      expect((await read(`Item,Quantity,Expiry,Note\nA,1,2027-03-03,"${note}"\n`)).warnings).toEqual([]);
    },
  );
});

test('a workbook escapes what XML cannot hold, and what looks like an escape', async () => {
  const parts = unzipSync(await toXlsx({ Items: [['item'], ['a_x000D_x000A_'], ['b\x1b\r\x9b\ufffd']] }));
  const xml = Object.values(parts)
    .map((part) => strFromU8(part))
    .join('');
  expect(xml).toContain('>a_x005F_x000D_x005F_x000A_<');
  expect(xml).toContain('>b_x001B__x000D__x009B__xFFFD_<');
});

test('a workbook reads back unchanged', async () => {
  const items = ['a_x000D_x000A_', 'b\x1b\x9b\u202e\ufffdc', '007', '__proto__', 'constructor'];
  const grid = [['Item', 'Quantity', 'Expiry'], ...items.map((item) => [item, 1, '2027-01-30'])];
  expect((await read(await toXlsx({ Items: grid }))).items).toEqual(items);
});
