// Rows of cells in one line of text, as the server's `PackedRows` writes them.

const escapeCell = (cell) =>
  cell.replace(/[%,;]|[^ -~\u0080-\uffff]/g, (special) => encodeURIComponent(special));

export const pack = (rows) => rows.map((row) => row.map(escapeCell).join(",")).join(";");

export const unpack = (text) =>
  text.split(";").map((row) => row.split(",").map(decodeURIComponent));
