// The YAML that config files use: the first document, with every scalar as a string and null as "".
import { isMap, MAX_NESTING, type Data, type DataMap } from "./data";
import { atEnd, fail, peek, skip, take, takeUntil, unescape } from "./scanner";

/** Counting what an alias repeats, so that whoever walks the result is safe too. */
const MAX_VALUES = 100_000;

function fold(text: string): string {
  return string.gsub(text, "%s+", (space) => {
    const [, breaks] = string.gsub(space, "\n", "");
    return breaks === 0 ? space : breaks === 1 ? " " : string.rep("\n", breaks - 1);
  })[0];
}

function foldBlock(lines: string[]): string {
  const parts: string[] = [];
  let wasPlain = false;
  let gap = 0;
  for (const line of lines) {
    const isPlain = string.find(line, "^%s")[0] === undefined;
    if (line !== "") {
      const breaks = parts.length === 0 || (wasPlain && isPlain) ? gap : gap + 1;
      parts.push(breaks === 0 && parts.length > 0 ? " " : string.rep("\n", breaks), line);
      wasPlain = isPlain;
    }
    gap = line === "" ? gap + 1 : 0;
  }
  return table.concat(parts);
}

/** Throws the line and the reason if it cannot be read. */
export function parseYaml(source: string): Data {
  const scanner = { text: `${string.gsub(source, "\r\n", "\n")[0]}\n`, at: 1 };
  const anchors: Record<string, { value: Data; size: number } | undefined> = {};
  let lineStart = 1;
  let size = 0;

  /** The column of the next token, or -1 at the end of the document. */
  function nextColumn(): number {
    for (skip(scanner, "^[ \t]*"); skip(scanner, "^\n") || skip(scanner, "^#[^\n]*\n"); skip(scanner, "^[ \t]*")) {
      lineStart = scanner.at;
    }
    const isMarker = scanner.at === lineStart && (peek(scanner, "^%-%-%-%s") || peek(scanner, "^%.%.%.%s"));
    return atEnd(scanner) || isMarker ? -1 : scanner.at - lineStart;
  }

  function quoted(): string | undefined {
    if (skip(scanner, '^"')) return unescape(fold(string.gsub(takeUntil(scanner, '"', true), "\\\n%s*", "")[0]));
    const parts: string[] = [];
    while (skip(scanner, "^'")) parts.push(takeUntil(scanner, "'"));
    return parts.length === 0 ? undefined : fold(table.concat(parts, "'"));
  }

  /** The rest of a plain scalar on this line. */
  function plain(inFlow: boolean): string {
    const start = scanner.at;
    const stop = inFlow ? "%s,{}%[%]" : "%s";
    const [word, colon, space] = [`^[^:${stop}]+`, `^:[^${stop}]`, `^[ \t]+[^#${stop}]`];
    while (
      skip(scanner, word) ||
      (peek(scanner, colon) && skip(scanner, "^:")) ||
      (peek(scanner, space) && skip(scanner, "^%s+"))
    );
    return vim.trim(string.sub(scanner.text, start, scanner.at - 1));
  }

  function blockScalar(header: string, parent: number): string {
    const stated = tonumber(string.match(header, "%d")[0]);
    let indent = stated === undefined ? undefined : math.max(parent, 0) + stated;
    const lines: string[] = [];
    skip(scanner, "^[^\n]*");
    while (scanner.at < scanner.text.length) {
      const [spaces = "", rest = ""] = string.match(scanner.text, "^\n( *)([^\n]*)", scanner.at);
      if (rest !== "") indent ??= math.max(spaces.length, parent + 1);
      if (rest !== "" && spaces.length < (indent ?? 0)) break;
      lines.push(string.sub(spaces + rest, (indent ?? spaces.length) + 1));
      skip(scanner, "^\n[^\n]*");
    }
    while (lines[lines.length - 1] === "") lines.pop();
    const text = header.startsWith(">") ? foldBlock(lines) : table.concat(lines, "\n");
    return header.includes("-") || text === "" ? text : `${text}\n`;
  }

  function store(map: DataMap, key: string, value: Data): void {
    if (key !== "<<") map[key] = value;
    else for (const base of isMap(value) ? [value] : typeof value === "object" ? value : []) merge(map, base);
  }

  function merge(map: DataMap, base: Data): void {
    if (isMap(base)) for (const [key, value] of pairs(base)) map[key] ??= value;
  }

  function flow(closer: string, depth: number): Data {
    const [list, map]: [Data[], DataMap] = [[], {}];
    for (nextColumn(); !skip(scanner, closer); nextColumn()) {
      const item = node(-1, depth + 1, "flow");
      nextColumn();
      const value = skip(scanner, "^:") ? node(-1, depth + 1, "flow") : undefined;
      if (closer === "^}") store(map, tostring(item), value ?? "");
      else list.push(value === undefined ? item : { [tostring(item)]: value });
      nextColumn();
      if (!skip(scanner, "^,") && !peek(scanner, closer)) fail(scanner, "a comma or a closing bracket is missing");
    }
    return closer === "^}" ? map : list;
  }

  function takeKey(): string | undefined {
    const start = scanner.at;
    const key = peek(scanner, "^[%[{|>]") ? undefined : (quoted() ?? plain(false));
    if (key !== undefined && skip(scanner, "^[ \t]*:%f[%s]")) return key;
    scanner.at = start;
    return undefined;
  }

  function mapping(firstKey: string, column: number, depth: number): Data {
    const map: DataMap = {};
    store(map, firstKey, node(column, depth + 1, "value"));
    while (nextColumn() === column) {
      store(map, takeKey() ?? fail(scanner, "a key is missing"), node(column, depth + 1, "value"));
    }
    return map;
  }

  function sequence(column: number, depth: number): Data {
    const list: Data[] = [];
    while (nextColumn() === column && skip(scanner, "^%-%f[%s]")) list.push(node(column, depth + 1, "item"));
    return list;
  }

  function scalar(parent: number, inFlow: boolean): string {
    const parts = [plain(inFlow)];
    for (let line = lineStart; nextColumn() > parent && lineStart > line; line = lineStart) {
      const more = plain(inFlow);
      if (more !== "") parts.push(more);
    }
    const text = table.concat(parts, " ");
    return text === "~" || text === "null" ? "" : text;
  }

  function node(parent: number, depth: number, place: "value" | "item" | "flow"): Data {
    size += 1;
    if (depth > MAX_NESTING) fail(scanner, "it is nested too deeply");
    if (size > MAX_VALUES) fail(scanner, "it has too many values");
    const line = lineStart;
    const column = nextColumn();
    const mayNest = place === "item" || (place === "value" && lineStart > line);
    const isItem = mayNest && peek(scanner, "^%-%s");
    if (column < 0 || (lineStart > line && column <= parent - (isItem && place === "value" ? 1 : 0))) return "";
    if (isItem) return sequence(column, depth);
    const property = take(scanner, "^[&*!][^%s,%]}]*");
    if (property !== undefined) return withProperty(property, () => node(parent, depth + 1, place));
    const key = mayNest ? takeKey() : undefined;
    if (key !== undefined) return mapping(key, column, depth);
    if (skip(scanner, "^%[")) return flow("^%]", depth);
    if (skip(scanner, "^{")) return flow("^}", depth);
    const header = take(scanner, "^[|>][%d+-]*");
    return header === undefined ? (quoted() ?? scalar(parent, place === "flow")) : blockScalar(header, parent);
  }

  function withProperty(property: string, read: () => Data): Data {
    const name = string.sub(property, 2);
    if (property.startsWith("*")) {
      const anchor = anchors[name] ?? fail(scanner, `the alias ${property} has no anchor`);
      size += anchor.size;
      return anchor.value;
    }
    const before = size;
    const value = read();
    if (property.startsWith("&")) anchors[name] = { value, size: size - before };
    return value;
  }

  nextColumn();
  skip(scanner, "^%%YAML[^\n]*\n");
  skip(scanner, "^%-%-%-%f[%s]");
  const data = node(-1, 0, "item");
  if (nextColumn() >= 0) fail(scanner, "this is indented wrongly, or is not YAML");
  return data;
}
