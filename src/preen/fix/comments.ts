// The ways to write a suppression that change no meaning. Which of them works is for the linter to say.
import type { Linter, Suppression } from "../model/linter";
import type { Context } from "../model/tool";
import { isBlank } from "../text/lines";
import { mainFiletype } from "../util/filetypes";
import { extensionOf } from "../util/paths";
import { CODE_PLACES, partsJsxText } from "./places/code";
import type { CommentPlaces } from "./places/language";
import { MARKDOWN_PLACES, MDX_PLACES } from "./places/markdown";
import { PYTHON_PLACES } from "./places/python";

export type Scope = "line" | "file";

/** A row with the comment, which either is new or replaces the one that is there. */
export interface Comment {
  row: number;
  line: string;
  isNewLine: boolean;
}

/** What is to be switched off, and where. */
export interface Wish {
  lines: readonly string[];
  row: number;
  code: string;
  forms: Suppression;
  places: CommentPlaces;
}

export function placesFor({ meta }: Linter, ctx: Context): CommentPlaces {
  const [own = "*"] = meta?.filetypes ?? [];
  const language = own === "*" ? mainFiletype(ctx.filetype) : own;
  if (language === "markdown") return extensionOf(ctx.filename) === "mdx" ? MDX_PLACES : MARKDOWN_PLACES;
  return language === "python" ? PYTHON_PLACES : CODE_PLACES;
}

function listOf(forms: string | string[] | undefined): string[] {
  return typeof forms === "string" ? [forms] : (forms ?? []);
}

export function canSuppress(forms: Suppression, scope: Scope): boolean {
  return (scope === "file" ? forms.file : (forms.above ?? forms.after)) !== undefined;
}

function filled(form: string, code: string): string {
  return string.gsub(form, "%%s", () => code)[0];
}

/** The line with one more code in its comment, however that is spaced. A second comment would hide the first. */
function extended(line: string, from: number, form: string, { code, forms }: Wish): string | undefined {
  // Any kind of comment will do, so only the words are looked for.
  const opening = string.lower(string.match(form, "^%W*(.-)%%s")[0] ?? form);
  const tokens = vim.split(string.gsub(opening, "[:=]", " %0 ")[0], "%s+", { trimempty: true });
  const pattern = `[#*/;-]%s*${tokens.map((token) => vim.pesc(token)).join("%s*")}%s*()[%w@]`;
  const col = tonumber(string.match(string.lower(line), pattern, from + 1)[0]);
  if (col === undefined) return undefined;
  return string.sub(line, 1, col - 1) + code + (forms.separator ?? ", ") + string.sub(line, col);
}

/** Where the comments for a line and for the file are the same, one with no code before it means the file. */
function meansTheFile(form: string, before: readonly string[], { forms }: Wish): boolean {
  const leader = string.match(form, "^%S+")[0] ?? form;
  return (
    listOf(forms.file).includes(form) && before.every((line) => isBlank(line) || vim.startswith(vim.trim(line), leader))
  );
}

function commentsAbove(wish: Wish): Comment[] {
  const { lines, code, forms, places } = wish;
  const row = forms.above === undefined ? undefined : places.above(lines, wish.row);
  if (row === undefined) return [];
  const usable = listOf(forms.above).filter((form) => !meansTheFile(form, lines.slice(0, row), wish));
  const indent = places.indents ? (string.match(lines[row] ?? "", "^%s*")[0] ?? "") : "";
  const merged = usable.flatMap((form) => extended(lines[row - 1] ?? "", 0, form, wish) ?? []);
  return [
    ...merged.slice(0, 1).map((line) => ({ row: row - 1, line, isNewLine: false })),
    ...usable
      .filter((form) => !vim.startswith(form, "{") || !partsJsxText(lines, row))
      .map((form) => ({ row, line: indent + filled(form, code), isNewLine: true })),
  ];
}

function commentsAfter(wish: Wish): Comment[] {
  const { lines, code, forms, places } = wish;
  const [row, from] = (forms.after === undefined ? undefined : places.after(lines, wish.row)) ?? [];
  if (row === undefined || from === undefined) return [];
  const line = lines[row] ?? "";
  const usable = listOf(forms.after).filter((form) => !meansTheFile(form, [line], wish));
  return [
    ...usable.flatMap((form) => extended(line, from, form, wish) ?? []),
    ...usable.map((form) => line + places.gap + filled(form, code)),
  ].map((changed) => ({ row, line: changed, isNewLine: false }));
}

/** The comments that are worth trying, the best first. */
export function commentsFor(wish: Wish, scope: Scope): Comment[] {
  const { lines, code, forms, places } = wish;
  if (scope === "line") {
    const [above, after] = [commentsAbove(wish), commentsAfter(wish)];
    return places.prefersAfter === true ? [...after, ...above] : [...above, ...after];
  }
  const row = places.top(lines);
  return row === undefined
    ? []
    : listOf(forms.file).map((form) => ({ row, line: filled(form, code), isNewLine: true }));
}

export function withComment(lines: readonly string[], { row, line, isNewLine }: Comment): string[] {
  const result = vim.list_extend([], lines);
  if (isNewLine) table.insert(result, row + 1, line);
  else result[row] = line;
  return result;
}
