// However a table is saved, it gives the plan of its rows, and no warning.
import { expect, test } from 'vitest';
import { planStock, readTable } from '../../src/stock/index.js';
import { encoded } from '../support/encoded.js';
import { seeded } from '../support/random.js';
import { ods, xls, xlsx } from '../support/spreadsheets.js';

const TODAY = '2027-01-01';
const WESTERN = ['windows-1252'];
const LANGUAGES = [
  ['en-US', WESTERN, 'Never', 'Gauze', 'Item code;Description;Batch no;Qty on hand;Expiry date;Monthly usage'],
  ['fr', WESTERN, 'Jamais', 'Gélule', 'Code article;Désignation;N° de lot;Quantité en stock;Date de péremption;CMM'],
  ['es', WESTERN, 'S/C', 'Algodón', 'Código;Descripción;Lote;Existencias;Fecha de caducidad;Consumo mensual'],
  ['pt', WESTERN, 'Nunca', 'Solução', 'Código;Descrição;Lote;QTD;Data de validade;Consumo médio mensal'],
  ['de', WESTERN, 'Nie', 'Lösung', 'Artikelnr.;Bezeichnung;Charge;Verfügbare Menge;MHD;Verbrauch pro Monat'],
  [
    'ru',
    ['windows-1251', 'koi8-r', 'ibm866'],
    'Бессрочно',
    'Бинт',
    'Код;Наименование;Серия;Остаток;Годен до;Расход в месяц',
  ],
  ['id', WESTERN, 'Tidak pernah', 'Kasa', 'Kode;Nama Obat;No. Batch;Stok;Tanggal Kedaluwarsa;Pemakaian per bulan'],
];

const local = (options) => (date, locale) =>
  date.toLocaleDateString(locale, { ...options, timeZone: 'UTC' }).replace(/\s/g, ' ');
const laidOut = (form) => (date) => date.toISOString().replace(/(\d+)-(\d+)-(\d+).*/, form);
const DATE_FORMS = [
  ...['$1-$2-$3', '$1-$2-$3 00:00:00', '$3/$2/$1', '$2/$3/$1', '$3.$2.$1', '$1$2$3', '$3$2$1'].map(laidOut),
  ...['medium', 'long', 'full'].map((dateStyle) => local({ dateStyle })),
];

/** The first lot has a day above 12 and a fraction, which settle the order of dates and the decimal mark. */
function randomLots({ int }, goods) {
  const date = (firstDay) => new Date(Date.UTC(int(2027, 2028), int(0, 11), int(firstDay, 28)));
  const lots = [];
  for (let item = int(2, 4); item > 0; item--) {
    const [use, lasts] = [int(4, 400) / 4, lots.length > 0 && int(0, 3) === 0];
    for (let lot = int(1, 3); lot > 0; lot--) {
      const isFirst = lots.length === 0;
      const [quantity, expiry] = [int(1, 900) + (isFirst ? 0.5 : 0), lasts ? undefined : date(isFirst ? 13 : 1)];
      lots.push({ item: `K${item}`, name: `${goods} ${item}`, lot: `L${item}-${lot}`, quantity, expiry, use });
    }
  }
  return lots;
}

const figures = ({ items, problems }) => ({
  problems,
  items: items.map(({ item, name, held, waste, runsOut }) => ({ item, name, held, waste, runsOut })),
});

test.each(LANGUAGES)('one table gives one plan in %s', async (locale, codePages, never, goods, header) => {
  const random = seeded(header.length);
  const pick = (choices) => choices[random.int(0, choices.length - 1)];
  const headings = header.split(';');
  for (const dateForm of DATE_FORMS) {
    const lots = randomLots(random, goods);
    const stock = lots.map((lot) => ({
      ...lot,
      expiry: lot.expiry?.toISOString().slice(0, 10),
      use: `${lot.use}/month`,
    }));
    const expected = figures(planStock({ stock, today: TODAY }));
    expect(expected.problems).toEqual([]);

    const body = (date, number = Number) =>
      lots.map(({ item, name, lot, quantity, expiry, use }) => [
        ...[item, name, lot, number(quantity)],
        ...[expiry ? date(expiry, locale) : never, number(use)],
      ]);
    const csv = (separator, mark = pick(['.', ','])) =>
      [headings, ...body(dateForm, (number) => String(number).replace('.', mark))]
        .map((cells) => cells.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator))
        .join(pick(['\n', '\r\n']));
    const anyCsv = () => csv(pick([',', ';', '\t']));
    const sheet = () => [headings, ...body(pick([dateForm, (date) => date]))];
    const files = {
      'comma.csv': csv(','),
      'semicolon.csv': csv(';'),
      'tab.tsv': csv('\t'),
      'marked.csv': Buffer.from(`\ufeff${anyCsv()}`),
      'utf-16.txt': Buffer.from(`\ufeff${anyCsv()}`, 'utf16le'),
      ...Object.fromEntries(codePages.map((page) => [`${page}.csv`, encoded(anyCsv(), page)])),
      'rows.json': JSON.stringify(
        body(dateForm).map((cells) => Object.fromEntries(headings.map((each, at) => [each, cells[at]]))),
      ),
      'book.xlsx': xlsx(sheet()),
      'book.xls': xls(sheet()),
      'book.ods': ods(sheet()),
    };
    for (const [file, content] of Object.entries(files)) {
      const { rows, warnings } = await readTable(content, { file });
      const found = { warnings, ...figures(planStock({ stock: rows, today: TODAY })) };
      expect(found, `${file}, dates as ${dateForm(lots[0].expiry, locale)}`).toEqual({ warnings: [], ...expected });
    }
  }
});

// For each language: months down, dated lines with a receipt, a loss and an issue, prices with a priority, and orders.
const DISTRICTS = {
  'en-US':
    'Code;Month;Consumed;Days out of stock|Code;Date;Type;Quantity|Receipt;Expired;Issue|Code;Pack size;Pack price;Minimum order;Supplier;Priority|Vital|Code;Outstanding;ETA',
  fr: 'Code;Mois;Quantité consommée;Jour(s) en rupture|Code;Date;Type;Quantité|Livraison entrante;Sortie périmés;Sortie|Code;Unités par boîte;Prix par boîte;Minimum de commande;Fournisseur;Priorité|Vitale|Code;Reste à livrer;Date de livraison',
  es: 'Código;Mes;Consumido/ distribuido;Días sin stock|Código;Fecha;Tipo;Cantidad|Entrada;Salida por vencimiento;Salida|Código;Unidades por caja;Precio por caja;Pedido mínimo;Proveedor;Prioridad|Alta|Código;Cantidad pendiente;Fecha de entrega',
  pt: 'Código;Mês;Consumo;Dias de ruptura de stock|Código;Data;Tipo;Quantidade|Recebimento;Perda;Saída|Código;Unidades por caixa;Preço por caixa;Quantidade mínima;Fornecedor;Prioridade|Vital|Código;Unidades pendentes;Data de entrega',
  de: 'Artikelnr.;Monat;Verbrauch;Tage ohne Bestand|Artikelnr.;Datum;Buchungsart;Menge|Wareneingang;Inventur-Korrektur;Abgabe|Artikelnr.;Packungsgröße;Packungspreis;Mindestbestellmenge;Lieferant;Priorität|Lebenswichtig|Artikelnr.;Offene Menge;Liefertermin',
  ru: 'Код;Месяц;Потреблено / распределено;Дни, когда нет в наличии|Код;Дата;Тип;Количество|Входящие поставки;Списание;Исходящая поставка|Код;Размер упаковки;Цена за упаковку;Минимальный заказ;Поставщик;Приоритет|Жизненно важный|Код;Осталось поставить;Дата поставки',
  id: 'Kode;Bulan;Pemakaian;Hari kosong|Kode;Tanggal;Jenis transaksi;Jumlah|Penerimaan;Keluar rusak;Keluar|Kode;Isi per box;Harga per box;Minimal pesanan;Pemasok;Prioritas|Tinggi|Kode;Belum diterima;Tanggal pengiriman',
};

test.each(LANGUAGES)('a history, prices and orders give one plan in %s', async (locale, codePages) => {
  const { int } = seeded(DISTRICTS[locale].length);
  const [monthly, dated, types, priced, [vital], ordered] = DISTRICTS[locale].split('|').map((part) => part.split(';'));
  const [used, daysOut, issued, pack, price, quantity] = [900, 20, 900, 50, 90, 30].map((most) => int(10, most));
  const [day, due] = ['2026-12-14', '2027-01-21'];
  const written = (iso) => local({ dateStyle: 'long' })(new Date(iso), locale);
  const december = local({ month: 'long', year: 'numeric' })(new Date(day), locale);
  const month = { item: 'K', month: '2026-12', consumed: used };
  const lists = {
    history: [{ ...month, daysOut }],
    prices: [{ item: 'K', pack, price: `${price}/${pack}`, minimum: 99 * pack, supplier: 'S', priority: 'V' }],
    orders: [{ item: 'K', quantity, arrives: due }],
  };
  const plan = (more) => planStock({ today: TODAY, cover: 90, stock: [{ item: 'K', quantity: 5 }], ...lists, ...more });
  const tables = [
    ['history', [monthly, ['K', december, used, daysOut]]],
    [
      'history',
      [
        [monthly[0], december],
        ['K', used],
      ],
      [month],
    ],
    [
      'history',
      [dated, ...types.map((type) => ['K', written(day), type, issued])],
      [{ item: 'K', date: day, consumed: issued }],
    ],
    ['prices', [priced, ['K', pack, price, 99 * pack, 'S', vital]]],
    ['orders', [ordered, ['K', quantity, written(due)]]],
  ];
  for (const [kind, table, clean = lists[kind]] of tables) {
    const csv = (separator) => table.map((cells) => cells.map((cell) => `"${cell}"`).join(separator)).join('\n');
    const json = table.slice(1).map((cells) => Object.fromEntries(table[0].map((each, at) => [each, cells[at]])));
    const texts = [csv(','), csv('\t'), JSON.stringify(json), ...codePages.map((page) => encoded(csv(';'), page))];
    const { items, order } = plan({ [kind]: clean });
    expect(order.total).toBeGreaterThan(0);
    for (const content of [...texts, xlsx(table), xls(table), ods(table)]) {
      const { rows, warnings } = await readTable(content, { kind });
      const found = plan({ [kind]: rows });
      expect([warnings, found.order, found.items[0].dailyUse], csv(';')).toEqual([[], order, items[0].dailyUse]);
    }
  }
});
