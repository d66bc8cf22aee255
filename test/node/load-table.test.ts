import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadTable } from "../../src/node/index.ts";
import { lit } from "../support/command.ts";
import { scratch } from "../support/scratch.ts";

const load = (content, options) => loadTable(join(scratch({ "t.csv": content }), "t.csv"), options);
const column = (cells, options) =>
  load(`v\tw\n${cells.map((cell) => `${cell}\tx\n`).join("")}`, options).map(({ v }) => v);

const ROWS = [
  { city: "Köln", rain: 1.5 },
  { city: "Zürich", rain: 1200 },
];
const PLAIN = "city,rain\nKöln,1.5\nZürich,1200\n";

test.each([
  ["commas", PLAIN],
  ["semicolons and decimal commas", "city;rain\r\nKöln;1,5\r\nZürich;1.200\r\n"],
  ["quoted decimal commas", 'city,rain\nKöln,"1,5"\nZürich,1200'],
  ["a byte-order mark", `\ufeff${PLAIN}`],
  ["UTF-16 and tabs", Buffer.from(`\ufeff${PLAIN.replaceAll(",", "\t")}`, "utf16le")],
  ["Windows-1252", Buffer.from(PLAIN, "latin1")],
  ["loose accents and Mac line ends", PLAIN.normalize("NFD").replaceAll("\n", "\r")],
  ["a sep line", `sep=|\n${PLAIN.replaceAll(",", "|")}`],
  ["spaces before quotes", 'city, rain\nKöln, "1.5"\n Zürich , "1,200"\n'],
  ["a title", `Rain\n${PLAIN}`],
  ["a padded title with commas", "Rain, by city, 2024;\n;\ncity;rain\nKöln;1,5\nZürich;1200\n"],
  ["details as wide as the table", `Source,Office\nYear,2024\n\n${PLAIN}`],
  ["comments", `# made, by hand\n${PLAIN}# end\n`],
  ["empty rows and columns", ",city,rain,\n\n,Köln,1.5,\n,,,\n,Zürich,1200,\n,,,\n"],
  ["units", "city,rain\n,mm\nKöln,1.5\nZürich,1200\n"],
  ["a total and a footnote", `${PLAIN}Total,1201.5\n\nSource: the office\n`],
])("a file with %s", (_, content) => {
  expect(load(content)).toEqual(ROWS);
});

test.each([
  ["a row that is only called Total", "firm,n\nShell,1\nBP,2\nTotal,7", { firm: "Total", n: 7 }],
  ["one column of decimal commas", "x\n1,5\n2\n3,25\n", { x: 3.25 }],
  ["one column of words with a comma", "name\nAda\nBob\nCy\nDi, Jr\n", { name: "Di, Jr" }],
  ["years as names", "land,2023,2024\nPeru,1,2", { land: "Peru", 2023: 1, 2024: 2 }],
  ["an unnamed index and a repeated name", ",a,a\n0,1,2", { "column 1": 0, a: 1, "a 2": 2 }],
  [
    "names of groups above the names",
    "Who,,Size,\nname,town,w,h\nAda,Rome,1,2",
    { name: "Ada", town: "Rome", w: 1, h: 2 },
  ],
  ["a column that is mostly empty", "a,b,note\n1,2,\n3,4,\n5,6,odd", { a: 5, b: 6, note: "odd" }],
  ["lists with bars in their cells", "film,kind\nUp,fun|sad\nIt,dark|long", { film: "It", kind: "dark|long" }],
  ["a short row", "a,b\n1,2\n3", { a: 3, b: null }],
  ["quotes and line breaks in a cell", 'a,b\n1,"x, ""y""\nz"', { a: 1, b: 'x, "y"\nz' }],
  ["a column called #", "#,name\n1,Ada\n2,Bob", { "#": 2, name: "Bob" }],
  ["colours in the first column", "#hex,name\n#fff,white\n#000,black", { "#hex": "#000", name: "black" }],
  ["points between commas", "a,b\n1.234,2.345", { a: 1.234, b: 2.345 }],
  ["day numbers", "date,n\n45306,45306", { date: new Date("2024-01-15"), n: 45306 }],
  ["Cyrillic in a code page", Buffer.from("a;b\n\xcc\xee\xf1\xea\xe2\xe0;1", "latin1"), { a: "Москва", b: 1 }],
])("the last row of %s", (_, content, row) => {
  expect(load(content).at(-1)).toEqual(row);
});

test.each([
  [
    ["1,234.5", "−2", "(3)", "4-", "$5", "6e-2", "7%", ".5", "1,00,000"],
    [1234.5, -2, -3, -4, 5, 0.06, 0.07, 0.5, 1e5],
  ],
  [
    ["1\u00a0234,5", "1.000", "2,020E+03", "12,5 €"],
    [1234.5, 1000, 2020, 12.5],
  ],
  [
    ["1", "", "NA", "#DIV/0!", "-"],
    [1, null, null, null, null],
  ],
  [
    ["NA", "DE", ""],
    ["NA", "DE", null],
  ],
  [
    ["007", "120"],
    ["007", "120"],
  ],
  [
    ["TRUE", "false"],
    [true, false],
  ],
])("the cells %j", (cells, values) => {
  expect(column(cells)).toEqual(values);
});

test.each([
  [["01/02/2024", "13/02/2024"], "2024-02-01"],
  [["1/2/24", "1/13/24"], "2024-01-02"],
  [["01.02.2024"], "2024-02-01"],
  [["1-Feb-99"], "1999-02-01"],
  [["February 1, 2024 12:30 AM"], "2024-02-01T00:30Z"],
  [["2024-02"], "2024-02-01"],
  [["2024-02-01 13:05:09.5"], "2024-02-01T13:05:09.500Z"],
  [["2024-02-01T13:00-03:30"], "2024-02-01T16:30Z"],
])("the dates %j", (cells, first) => {
  expect(column(cells)[0]).toEqual(new Date(first));
});

test("options settle what the file leaves open", () => {
  expect(column(["1,234"], { decimal: "," })).toEqual([1.234]);
  expect(column(["01/02/2024"], { dates: "mdy" })).toEqual([new Date("2024-01-02")]);
  expect(column(["1", "2", "lost"], { types: { v: "number" } })).toEqual([1, 2, null]);
  expect(column(["1"], { types: { v: "text" } })).toEqual(["1"]);
  expect(load("  1   2\n3\t4\n", { header: ["x", "y"], delimiter: " " })).toEqual([
    { x: 1, y: 2 },
    { x: 3, y: 4 },
  ]);
  expect(load("a,b\nc,d\n1,2", { header: 2 })).toEqual([{ c: 1, d: 2 }]);
  expect(load(Buffer.from("a\n\xe8", "latin1"), { encoding: "windows-1250" })).toEqual([{ a: "č" }]);
});

test.each([
  ["a;b\nx;1.234", 'line 2 has "1.234" in the column "b", which can be read in two ways; give { decimal: "." } or'],
  ["a,b\n01/02/2024,1", 'give { dates: "dmy" } or { dates: "mdy" }'],
  ["a;b\nx;1.5\ny;2,5", 'line 2 has "1.5" in the column "b", but line 3 has "2,5"'],
  ['a,b\n"two\nlines",1\nx,2\ny,3 kg', 'line 5 has "3 kg" in the column "b", which otherwise holds numbers'],
  ["a,b\n2024-01-31,1\n2024-02-31,2\n2024-03-31,3", 'line 3 has "2024-02-31"'],
  ["a,b\n1,2\n3,4\n5,6,7", "line 4 has 3 cells, but the header on line 1 has 2"],
  ['a,b\n1,"open\n2,3', "line 2 has a quote that is not closed"],
  ["1,2\n3,4", "line 1 holds values, not the names"],
  ["\n\n", "it is empty"],
  ["PK\x03\x04", "save the sheet as CSV"],
  ['[{"a":1}]', "JSON"],
])("%j is refused", (content, message) => {
  expect(() => load(content)).toThrow(message);
});

test("a file past the limit is refused", () => {
  expect(() => load(Buffer.alloc(50_000_001))).toThrow("the limit of 50 MB");
});

test("a document plots a table without an import, and depends on it", () => {
  const source = '## Rain\n\n```ts diagram\nplot(plot.bars(loadTable("rain.csv")))\n```\n';
  const { dir, stderr } = lit({ "t.md": source, "rain.csv": PLAIN }, ["t.md", "-o", "t.html", "--deps", "t.d"]);
  expect(stderr).toBe("");
  expect(readFileSync(join(dir, "t.html"), "utf8")).toContain("Zürich");
  expect(readFileSync(join(dir, "t.d"), "utf8")).toContain("rain.csv");
});
