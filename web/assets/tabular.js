// Writes a table as text or as LaTeX. A table is a list of parts, such as its head and its body.
// A part is a list of rows, and a row a list of cells, each `{text, latex}`.

const NUMBER = /^([-+−]?[\d.,]+(e[-+]?\d+)?%?|∞)$/i;

const GREEK = { β: "\\beta", σ: "\\sigma", λ: "\\lambda" };

/** What LaTeX would obey, print as something else, or not know. */
const IN_LATEX = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  // After the end of a row, these two would be its arguments.
  "[": "{[}",
  "*": "{*}",
  "∞": "$\\infty$",
  "×": "$\\times$",
  "−": "$-$",
  "²": "$^2$",
  ...Object.fromEntries([..."&%$#_{}"].map((sign) => [sign, `\\${sign}`])),
  ...Object.fromEntries(Object.entries(GREEK).map(([letter, name]) => [letter, `$${name}$`])),
};

/** Any text, so that LaTeX prints it as it is. */
export const latexOf = (text) =>
  [...text.replace(/\s+/g, " ").replace(/\p{Cc}/gu, "")]
    .map((sign) => IN_LATEX[sign] ?? sign)
    .join("")
    .replace(/-(?=-)/g, "-{}");

/** One of our own symbols, with its subscript if it has one. */
export function mathOf(symbol, index) {
  const letters = [...symbol].map((letter) => GREEK[letter] ?? letter).join(" ");
  return `$${letters}${index ? `_{${index === "max" ? "\\max" : index}}` : ""}$`;
}

export function textTable(parts) {
  const line = (row) => `${row.map(({ text }) => forSpreadsheet(text)).join("\t")}\n`;
  return parts.flat().map(line).join("");
}

/** A spreadsheet runs a cell that starts like a formula, and ends one at a tab or a line break. */
function forSpreadsheet(text) {
  const inert = /^\s*[=+\-@]/.test(text) && !NUMBER.test(text.trim()) ? `'${text}` : text;
  return /["\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function latexTable(parts) {
  const [head, ...rest] = parts;
  const rows = rest.flat();
  const isNumeric = (column) => rows.every((row) => NUMBER.test(row[column]?.text || "0"));
  const columns = (head[0] ?? rows[0]).map((_, column) => (isNumeric(column) ? "r" : "l"));
  const line = (row) => `${row.map(({ latex }) => latex).join(" & ")} \\\\\n`;
  const lines = parts.filter((part) => part.length > 0).map((part) => part.map(line).join(""));
  const table = [`\\begin{tabular}{${columns.join("")}}\n`, ...lines, "\\end{tabular}\n"];
  const text = table.join("\\hline\n");
  return /\p{Script=Han}/u.test(text) ? `% \\usepackage{ctex}\n${text}` : text;
}
