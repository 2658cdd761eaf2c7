// TOML, with numbers, dates and booleans as strings.
import { isMap, MAX_NESTING, type Data, type DataMap } from "./data";
import { atEnd, fail, skip, take, takeUntil, unescape, type Scanner } from "./scanner";

/** Returns whether a token follows. */
function skipBlank(scanner: Scanner): boolean {
  while (skip(scanner, "^%s+") || skip(scanner, "^#[^\n]*"));
  return !atEnd(scanner);
}

function quoted(scanner: Scanner): string | undefined {
  const quote = take(scanner, '^"""') ?? take(scanner, "^'''") ?? take(scanner, "^[\"']");
  if (quote === undefined) return undefined;
  const [mark, isLong] = [string.sub(quote, 1, 1), quote.length === 3];
  if (isLong) skip(scanner, "^\n");
  const text = takeUntil(scanner, quote, mark === '"') + (isLong ? (take(scanner, `^${mark}+`) ?? "") : "");
  if (!isLong && text.includes("\n")) fail(scanner, "a string is not closed");
  if (mark === "'") return text;
  return unescape(string.gsub(text, "\\(.)(%s*)", (next, space) => (next === "\n" ? "" : `\\${next}${space}`))[0]);
}

function keys(scanner: Scanner): string[] {
  const path: string[] = [];
  do {
    skip(scanner, "^[ \t]*");
    path.push(quoted(scanner) ?? take(scanner, "^[%w_-]+") ?? fail(scanner, "a key is missing"));
    if (path.length > MAX_NESTING) fail(scanner, "it is nested too deeply");
  } while (skip(scanner, "^[ \t]*%."));
  return path;
}

/** The table that the keys name, made if need be. Of a list of tables, the last. */
function tableAt(scanner: Scanner, root: DataMap, path: string[]): DataMap {
  let map = root;
  for (const key of path) {
    const value = map[key] ?? {};
    map[key] = value;
    const inner = typeof value === "object" && !isMap(value) ? value[value.length - 1] : value;
    map = isMap(inner) ? inner : fail(scanner, `${key} is not a table`);
  }
  return map;
}

function assign(scanner: Scanner, map: DataMap, depth: number): void {
  const path = keys(scanner);
  if (!skip(scanner, "^[ \t]*=[ \t]*")) fail(scanner, "an = is missing");
  const key = path.pop() ?? "";
  tableAt(scanner, map, path)[key] = value(scanner, depth + path.length + 1);
}

function value(scanner: Scanner, depth: number): Data {
  if (depth > MAX_NESTING) fail(scanner, "it is nested too deeply");
  const opener = take(scanner, "^[%[{]");
  if (opener === undefined) {
    const text = quoted(scanner) ?? take(scanner, "^[%d-]+ %d[%w:.+-]*") ?? take(scanner, "^[%w_:.+-]+");
    return text ?? fail(scanner, "a value is missing");
  }
  const [list, map]: [Data[], DataMap] = [[], {}];
  while (!skipBlank(scanner) || !skip(scanner, opener === "[" ? "^%]" : "^}")) {
    if (opener === "[") list.push(value(scanner, depth + 1));
    else assign(scanner, map, depth);
    skipBlank(scanner);
    skip(scanner, "^,");
  }
  return opener === "[" ? list : map;
}

function header(scanner: Scanner, root: DataMap, isList: boolean): DataMap {
  const path = keys(scanner);
  if (!skip(scanner, isList ? "^[ \t]*%]%]" : "^[ \t]*%]")) fail(scanner, "a ] is missing");
  if (isList) {
    const [parent, key] = [tableAt(scanner, root, path.slice(0, -1)), path[path.length - 1] ?? ""];
    const list = parent[key];
    if (typeof list === "object" && !isMap(list)) list.push({});
    else parent[key] = [{}];
  }
  return tableAt(scanner, root, path);
}

/** Throws the line and the reason if it cannot be read. */
export function parseToml(source: string): Data {
  const scanner = { text: string.gsub(source, "\r\n", "\n")[0], at: 1 };
  const root: DataMap = {};
  let current = root;
  while (skipBlank(scanner)) {
    const opener = take(scanner, "^%[%[?");
    if (opener === undefined) assign(scanner, current, 0);
    else current = header(scanner, root, opener === "[[");
  }
  return root;
}
