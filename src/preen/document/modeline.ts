// Neovim applies modelines only as it reads a file into a buffer, so those of a closed file are read here.

/** The options that matter to a tool, by each of their names. */
const OPTIONS: Record<string, string | undefined> = {
  ft: "filetype",
  sw: "shiftwidth",
  ts: "tabstop",
  tw: "textwidth",
  et: "expandtab",
  fixeol: "fixendofline",
};
for (const [, name] of pairs({ ...OPTIONS })) OPTIONS[name] = name;

type Values = Record<string, string | number | boolean | undefined>;

function readLine(line: string, values: Values): void {
  const rest = string.match(` ${line}`, "%s[vV]im?[<=>]?%d*:%s*(.*)$")[0] ?? string.match(line, "%sex:%s*(.*)$")[0];
  if (rest === undefined) return;
  for (const [word = ""] of string.gmatch(string.match(rest, "^set? ([^:]*):")[0] ?? rest, "[^%s:]+")) {
    const [key, value = ""] = string.match(word, "^(%l+)=([%w._-]+)$");
    const negated = OPTIONS[string.match(word, "^no(%l+)$")[0] ?? ""];
    const name = negated ?? OPTIONS[key ?? word];
    if (name !== undefined) values[name] = key === undefined ? negated === undefined : (tonumber(value) ?? value);
  }
}

export function modelineOptions(lines: readonly string[]): Values {
  const values: Values = {};
  const count = vim.go.modeline ? vim.o.modelines : 0;
  for (const row of $range(0, math.min(count, lines.length) - 1)) readLine(lines[row] ?? "", values);
  for (const row of $range(math.max(count, lines.length - count), lines.length - 1)) readLine(lines[row] ?? "", values);
  return values;
}
