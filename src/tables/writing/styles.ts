// How a workbook's cells look.

/** Colours are six hex digits. */
export interface Style {
  readonly isBold?: boolean;
  readonly fontSize?: number;
  readonly fill?: string;
  readonly rule?: { readonly side: 'top' | 'bottom'; readonly colour: string };
  /** A number format, with nothing in it that XML would need escaped. */
  readonly format?: string;
  /** Aligned text also wraps. */
  readonly align?: { readonly across: 'left' | 'right'; readonly down: 'top' | 'bottom'; readonly indent: number };
}

const FIRST_OWN_FORMAT = 164;

/** A list whose members are known by their places. */
class Listed {
  readonly places = new Map<string, number>();

  placeOf(member: string): number {
    if (!this.places.has(member)) this.places.set(member, this.places.size);
    return this.places.get(member) as number;
  }

  xml(tag: string, members = [...this.places.keys()]): string {
    return members.length > 0 ? `<${tag} count="${members.length}">${members.join('')}</${tag}>` : '';
  }
}

function borderOf(rule: Style['rule']): string {
  const sides = ['left', 'right', 'top', 'bottom', 'diagonal'].map((side) =>
    side === rule?.side ? `<${side} style="thin"><color rgb="FF${rule.colour}"/></${side}>` : `<${side}/>`,
  );
  return `<border>${sides.join('')}</border>`;
}

/** Numbers the styles as the sheets use them. */
export class Styles {
  private readonly formats = new Listed();
  private readonly fonts = new Listed();
  private readonly fills = new Listed();
  private readonly borders = new Listed();
  private readonly styles = new Listed();

  constructor(private readonly fontSize: number) {
    // Excel takes the first two fills to be these, whatever they say.
    for (const type of ['none', 'gray125']) this.fills.placeOf(`<fill><patternFill patternType="${type}"/></fill>`);
    this.numberOf({});
  }

  numberOf({ isBold, fontSize = this.fontSize, fill, rule, format, align }: Style): number {
    const font = `<font>${isBold ? '<b/>' : ''}<sz val="${fontSize}"/><name val="Calibri"/><family val="2"/></font>`;
    const solid = `<fill><patternFill patternType="solid"><fgColor rgb="FF${fill}"/></patternFill></fill>`;
    const alignment = align
      ? `<alignment horizontal="${align.across}" vertical="${align.down}" wrapText="1" indent="${align.indent}"/>`
      : '';
    return this.styles.placeOf(
      `<xf numFmtId="${format ? FIRST_OWN_FORMAT + this.formats.placeOf(format) : 0}" fontId="${this.fonts.placeOf(font)}"` +
        ` fillId="${fill ? this.fills.placeOf(solid) : 0}" borderId="${this.borders.placeOf(borderOf(rule))}" xfId="0"` +
        ` applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">${alignment}</xf>`,
    );
  }

  xml(): string {
    const formats = Array.from(
      this.formats.places,
      ([code, at]) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + at}" formatCode="${code}"/>`,
    );
    return [
      this.formats.xml('numFmts', formats),
      this.fonts.xml('fonts'),
      this.fills.xml('fills'),
      this.borders.xml('borders'),
      '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
      this.styles.xml('cellXfs'),
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
    ].join('');
  }
}
