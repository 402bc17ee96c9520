import { utils, write } from "@e965/xlsx";
import { Refusal } from "@visto/quantity";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readLook } from "../look";
import { readBook, shownText } from ".";
import { compoundOf, fieldOf, odsOf, record, xlsOf, xlsxOf } from "./files.fixture";
import { OpenFormula } from "./ods/formula";
import { shifted } from "./references";

function refusalOf(bytes) {
  try {
    readBook(bytes);
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown.message.code;
    throw thrown;
  }
}
const lookOf = (bytes) => readLook(bytes, readBook(bytes))[0];
const SIGMA_MAX = [{ text: "σ" }, { text: "max", script: "sub" }];

describe.each(["xlsx", "ods", "xls"] as const)("a workbook that another program saved as %s", (bookType) => {
  const sheet = utils.aoa_to_sheet([["tensão <&>", -2.5, true], [], [undefined, { t: "n", v: 0.075, z: "0.00%" }]]);
  sheet["!merges"] = [utils.decode_range("B3:B4")];
  const written = utils.book_new(sheet, "R&D");
  utils.book_append_sheet(written, utils.aoa_to_sheet([[1]]), "Data");
  // Otherwise the library writes every number format that it has met in this process, and the damage falls elsewhere.
  written.SSF = { 0: "General", 10: "0.00%" };
  const bytes = new Uint8Array(write(written, { type: "array", bookType, bookSST: true }));

  it("gives its sheets, cells and merges", () => {
    const book = readBook(bytes);
    expect(book.sheets.map(({ name }) => name)).toEqual(["R&D", "Data"]);
    expect(fieldOf(book, "value")).toEqual({ A1: "tensão <&>", B1: -2.5, C1: true, B3: 0.075 });
    expect(book.sheets[0].merges).toEqual([{ top: 2, left: 1, bottom: 3, right: 1 }]);
    expect(shownText(book.sheets[0].rows[2][1], book)).toBe("7.50%");
  });

  it("gives a book or a refusal, however it is damaged", () => {
    const damage = fc.property(fc.nat(bytes.length - 1), fc.nat(255), (at, byte) => {
      expect([undefined, "notAWorkbook", "workbookLocked", "workbookUnpacksTooLarge"]).toContain(
        refusalOf(bytes.with(at, byte)),
      );
    });
    fc.assert(damage, { seed: 20_261_220, numRuns: 100 });
  });
});

describe("xlsx", () => {
  const STYLES = {
    "xl/styles.xml": `<styleSheet>
      <fonts><font/><font><name val="Symbol"/><b/><color indexed="10"/></font></fonts>
      <fills><fill/><fill><patternFill patternType="solid"><fgColor theme="4" tint="0.7999816888943144"/></patternFill></fill></fills>
      <borders><border/><border><top style="medium"/></border></borders>
      <cellXfs><xf/><xf fontId="1" fillId="1" borderId="1"><alignment horizontal="right"/></xf></cellXfs></styleSheet>`,
    "xl/theme/theme1.xml": '<a:clrScheme><a:accent1><a:srgbClr val="4F81BD"/></a:accent1></a:clrScheme>',
  };

  it("reads cells with prefixes and no addresses, of every type", () => {
    const cells = [
      't="inlineStr"><x:is><x:t>a_x000A_b</x:t></x:is>',
      't="e"><x:v>#N/A</x:v>',
      't="d"><x:v>1900-03-01T12:00:00Z</x:v>',
    ];
    const book = readBook(xlsxOf(`<x:row/><x:row><x:c/>${cells.map((cell) => `<x:c ${cell}</x:c>`).join("")}</x:row>`));
    expect(fieldOf(book, "value")).toEqual({ B2: "a\nb", C2: { error: "#N/A" }, D2: 61.5 });
  });

  it("finds its sheets and tables by their relations, as in a strict file", () => {
    const related = (kind, target) =>
      `<Relationship Id="a" Type="http://purl.oclc.org/ooxml/officeDocument/relationships/${kind}" Target="${target}"/>`;
    const parts = {
      "xl/workbook.xml": `<workbook><sheets><sheet name="Own" state="veryHidden" r:id="a"/></sheets><definedNames>
        <definedName name="span" localSheetId="0">Own!$A$1</definedName>
        <definedName name="_xlnm.Print_Area">Own!$A$1</definedName></definedNames></workbook>`,
      "xl/_rels/workbook.xml.rels": related("worksheet", "/other/Own.xml"),
      "other/own.xml": "<worksheet><sheetData><row><c><v>7</v></c></row></sheetData></worksheet>",
      "other/_rels/own.xml.rels": related("table", "../t.xml"),
      "t.xml":
        '<table displayName="Loads" ref="A1:A3"><tableColumns><tableColumn name="Force"/></tableColumns></table>',
    };
    expect(readBook(xlsxOf("", { parts }))).toMatchObject({
      sheets: [{ name: "Own", isHidden: true, cells: [{ value: 7 }] }],
      names: [{ name: "span", formula: "Own!$A$1", sheet: { name: "Own" } }],
      tables: [{ name: "Loads", columns: ["Force"], area: { bottom: 2 }, headerRows: 1, totalsRows: 0 }],
    });
  });

  it("fills shared formulas, and gives an array's to its first cell", () => {
    const book = readBook(
      xlsxOf(`<row><c r="A1"><f t="shared" si="0">_xlfn.STDEV.S(C1:$C$9)</f></c><c r="B1"><f t="array" ref="B1:B2">C1:C2</f></c></row>
        <row><c r="A2"><f t="shared" si="0"/></c></row>`),
    );
    expect(fieldOf(book, "formula")).toEqual({ A1: "STDEV.S(C1:$C$9)", B1: "C1:C2", A2: "STDEV.S(C2:$C$9)" });
    expect(Object.keys(fieldOf(book, "array")).filter((at) => fieldOf(book, "array")[at])).toEqual(["B1", "B2"]);
  });

  it.each([
    ["LOG10(A1)+$A1+A$1+SUM(A:A,1:$3)", "LOG10(B3)+$A3+B$1+SUM(B:B,3:$3)"],
    [`"A1"&'A1 x'!A1&Q1!A1&T1[[#This Row],[A1]]`, `"A1"&'A1 x'!B3&Q1!B3&T1[[#This Row],[A1]]`],
    ["1E3+f_y1+σx1+ZZZ1+K1.a", "1E3+f_y1+σx1+ZZZ1+K1.a"],
  ])("moves only the relative references of %s", (formula, moved) => expect(shifted(formula, 2, 1)).toBe(moved));

  it.each([
    ["all of them", [0, 0], "", [undefined, undefined]],
    ["those of a script that asks Excel to compute", [0, 4], '<calcPr fullCalcOnLoad="1"/>', [undefined, 4]],
    ["no true one", [0, 4], "", [0, 4]],
  ])("of results that are 0, takes for placeholders %s", (_, saved, workbook, values) => {
    const book = readBook(
      xlsxOf(`<row>${saved.map((v) => `<c><f>2+2</f><v>${v}</v></c>`).join("")}</row>`, { workbook }),
    );
    expect(Object.values(fieldOf(book, "value"))).toEqual(values);
  });

  it("turns the Symbol font into Greek, and keeps what formulas see", () => {
    const runs =
      '<r><t>s</t></r><r><rPr><rFont val="Arial"/><vertAlign val="subscript"/></rPr><t>max</t></r><rPh><t>x</t></rPh>';
    const cells = `<c s="1" t="inlineStr"><is>${runs}</is></c><c s="1" t="str"><f>A1</f><v>smax</v></c>`;
    expect(readBook(xlsxOf(`<row>${cells}</row>`, { parts: STYLES })).sheets[0].cells).toMatchObject([
      { value: "σmax", typed: "smax", runs: SIGMA_MAX },
      { value: "smax" },
    ]);
  });

  it("gives its look", () => {
    const sheet =
      '<sheetView showGridLines="0"/><col min="1" max="1" width="20"/><col min="2" max="16384" hidden="1"/>';
    const look = lookOf(xlsxOf('<row ht="30"><c s="1"/><c><v>1</v></c></row>', { sheet, parts: STYLES }));
    expect([look.hasGridLines, look.widths.get(0), look.widths.get(1), look.heights.get(0)]).toEqual([
      false,
      140,
      0,
      40,
    ]);
    // Each channel of 4F81BD goes 80 % of the way to FF.
    expect(look.styles[0][0]).toEqual({
      isBold: true,
      colour: "#ff0000",
      fill: "#dce6f2",
      align: "right",
      borders: { top: { width: 2, colour: "#000000" } },
    });
  });
});

describe("ods", () => {
  const row = (cells, attributes = "") => `<t:table-row ${attributes}>${cells}</t:table-row>`;

  it.each([
    ['of:=IF([.A1]>0;SUM([.$B$1:.B9]);"a;[.B1]")', 'IF(A1>0,SUM($B$1:B9),"a;[.B1]")'],
    ["of:=[$'It''s [1].x'.A1:.B2]+[$One.A1:$Two.B1]", "'It''s [1].x'!A1:B2+One:Two!A1:B1"],
    ["of:=['file:///a.ods'#$Loads.A1]", "[1]Loads!A1"],
    ["of:=SUM({1;2|3;4};[.A:.A]![.1:.1])", "SUM({1,2;3,4},A:A 1:1)"],
    ["of:=[.#REF!]+[$#REF!.A1]+#DIV/0!", "#REF!+#REF!+#DIV/0!"],
    ["of:=COM.MICROSOFT.CEILING(LEGACY.NORMSINV(p);1)+FLOOR(x;2)", "CEILING(NORMSINV(p),1)+FLOOR.MATH(x,2)"],
  ])("writes %s as Excel does", (written, inExcel) => expect(new OpenFormula().inExcel(written)).toBe(inExcel));

  it("leaves a reference that never closes, without trying every way to pair its quotes", () => {
    expect(new OpenFormula().inExcel(`=[${"'".repeat(200)}`)).toHaveLength(201);
  });

  it("reads repeats, errors, dates and names, but no comment", () => {
    const cells = `<t:table-cell t:number-columns-repeated="2" o:value-type="float" o:value="3"/>
      <t:table-cell t:formula="of:=1/0" o:value-type="string" o:string-value="" c:value-type="error"><p>#DIV/0!</p></t:table-cell>
      <t:table-cell o:value-type="date" o:date-value="1900-03-01"/><t:table-cell o:value-type="time" o:time-value="PT06H00M00S"/>
      <t:table-cell><o:annotation><p>Ask</p></o:annotation></t:table-cell>`;
    const after = '<t:named-range t:name="above" t:base-cell-address="$Loads.$B$3" t:cell-range-address="$Loads.$B2"/>';
    const book = readBook(odsOf(row("<t:table-cell/>", 't:number-rows-repeated="999999"') + row(cells), { after }));
    expect(book.sheets[0].cells.map(({ value }) => value)).toEqual([3, 3, { error: "#DIV/0!" }, 61, 0.25]);
    expect(book.sheets[0].cells[1]).toMatchObject({ row: 999_999, column: 1 });
    expect(book.names).toEqual([{ name: "above", formula: "Loads!$B1048576" }]);
  });

  it("takes a cell's style from its column, and that style's parent", () => {
    const styles = `<s:style s:family="table-cell" s:name="greek"><s:text-properties s:font-name="Symbol" f:color="#FF0000"/></s:style>
      <s:style s:family="table-cell" s:name="own" s:parent-style-name="greek"/>
      <s:style s:family="table-column" s:name="wide"><s:p s:column-width="2in"/></s:style>
      <s:style s:family="text" s:name="low"><s:text-properties s:font-name="Arial" s:text-position="-33% 58%"/></s:style>`;
    const column = '<t:table-column t:style-name="wide" t:default-cell-style-name="own"/>';
    const bytes = odsOf(column + row('<t:table-cell><p>s<span x:style-name="low">max</span></p></t:table-cell>'), {
      styles,
    });
    expect(fieldOf(readBook(bytes), "runs")).toEqual({ A1: SIGMA_MAX });
    expect(lookOf(bytes)).toMatchObject({ widths: new Map([[0, 192]]), styles: [[{ colour: "#ff0000" }]] });
  });

  it("draws no more than a margin round its cells", () => {
    const styles = '<s:style s:family="table-cell" s:name="red"><s:p f:background-color="#ff0000"/></s:style>';
    const painted = '<t:table-cell t:style-name="red" t:number-columns-repeated="16384"/>';
    expect(lookOf(odsOf(row(painted, 't:number-rows-repeated="1048576"'), { styles })).styles.flat()).toHaveLength(
      11 * 11,
    );
  });
});

// The records are written by hand, field by field.
describe("xls", () => {
  const TWO = "0000000000000040";
  const formula = (row, tokens, extra = "") => {
    const length = (record(0, tokens).length - 4).toString(16).padStart(2, "0");
    return record(0x06, `0${row}00 0000 0000 ${TWO} 0000 00000000 ${length}00 ${tokens} ${extra}`);
  };
  const LINKS = [
    record(0x1ae, "0100 0104"),
    record(0x1ae, '0100 0500 00 "a.xls" 0500 00 "Loads"'),
    record(0x1ae, "0100 013a"),
    record(0x23, '0000 00000000 06 00 "MROUND"'),
    record(0x17, "0300  0000 0000 0000  0100 0000 0000  0200 feff feff"),
    record(0x18, '0000 00 04 0700 0000 0000 00000000 00 "span" 3a 0000 0100 0100'),
  ];

  it.each([
    ["-($B$1+B2)*2.5", "24 0000 0100  44 0100 01c0  03 15 13  1f 0000000000000440 05"],
    ['IF(span>1,"a",)', '43 01000000 1e 0100 0d 19 02 0000 17 01 00 "a" 16 42 03 0100'],
    ["SUM(B:B)+PI()", "25 0000 ffff 01c0 01c0 19 10 0000 41 1300 03"],
    ["Loads!B1+[1]Loads!B1", "5a 0000 0000 01c0  5a 0100 0000 01c0 03"],
    ["MROUND(7,2)", "39 0200 01000000 1e 0700 1e 0200 42 03 ff00"],
    ['{2,"b"}', "60 00000000000000", `01 0000 01 ${TWO} 02 0100 00 "b"`],
    ["?", "18 01"],
  ])("writes out %s", (text, tokens, extra) => {
    const book = readBook(xlsOf(LINKS, [formula(0, tokens, extra)]));
    expect(book.sheets[0].cells).toMatchObject([{ formula: text, value: 2 }]);
    expect(book.names).toEqual([{ name: "span", formula: "Loads!$B$2" }]);
  });

  it("fills a shared formula", () => {
    const shared = record(0x4bc, "0100 0200 00 00 0002 0500 4c ffff 01c0");
    const book = readBook(xlsOf([], [formula(1, "01 0100 0000"), shared, formula(2, "01 0100 0000")]));
    expect(fieldOf(book, "formula")).toEqual({ A2: "B1", A3: "B2" });
  });

  it("reads a text with runs that goes on in the next record, in characters of another width", () => {
    const font = (script, name) => record(0x31, `c800 0000 ff7f 9001 ${script} 00000000 0${name.length} 00 "${name}"`);
    const strings = [
      record(0xfc, '01000000 01000000 0400 08 0200 "sm"'),
      record(0x3c, "01 6100 7800 0000 0000 0100 0100"),
    ];
    const bytes = xlsOf(
      [font("0000", "Symbol"), font("0200", "Arial"), ...strings],
      [record(0xfd, "0000 0000 0000 00000000")],
    );
    expect(fieldOf(readBook(bytes), "runs")).toEqual({ A1: SIGMA_MAX });
  });
});

const longFormula = `<c><f t="shared" si="0">"${"a".repeat(1e6)}"</f></c>${'<c><f t="shared" si="0"/></c>'.repeat(60)}`;

it.each([
  ["an xlsx file with a password", compoundOf("EncryptedPackage", Buffer.alloc(9)), "workbookHasPassword"],
  ["an xls file with a password", xlsOf([record(0x2f, "0100")], []), "workbookHasPassword"],
  [
    "an ods file with a password",
    odsOf("", { parts: { "META-INF/manifest.xml": "<m:encryption-data/>" } }),
    "workbookHasPassword",
  ],
  ["a file of Excel 95", compoundOf("Book", record(0x809, "0005 0500")), "workbookLocked"],
  ["a sheet that is cut short", xlsxOf("<row><c><v>1</v>"), "notAWorkbook"],
  [
    "an array formula over a whole column",
    xlsxOf('<row><c><f t="array" ref="A1:A1048576">1</f></c></row>'),
    "tooManyRows",
  ],
  ["a long formula that many cells share", xlsxOf(`<row>${longFormula}</row>`), "workbookUnpacksTooLarge"],
])("refuses %s", (_, bytes, code) => expect(refusalOf(bytes)).toBe(code));

it.each([
  [0.1 + 0.2, undefined, false, "0.3"],
  [1234.567, '#,##0.0" kN"', false, "1,234.6 kN"],
  [0, "yyyy-mm-dd", true, "1904-01-01"],
  [2, '0.0"', false, "2"],
])("shows %d in the format %s", (value, format, is1904, text) =>
  expect(shownText({ value, format }, { is1904 })).toBe(text),
);
