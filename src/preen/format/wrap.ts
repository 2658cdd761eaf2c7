// Wraps prose and comments as Neovim's own `gq` would, and nothing else.
import { isBlank } from "../text/lines";
import { commentProse, markupProse, plainProse, withDocstrings, type CommentMarks, type Kinds } from "../text/prose";
import type { Rows } from "../text/restrict";
import { mainFiletype } from "../util/filetypes";

const MARKUP = ["markdown", "mdx", "pandoc", "quarto", "rmd", "rst", "vimwiki"];
const PROSE = [
  ...["", "text", "mail", "help", "asciidoc", "org", "norg", "tex", "plaintex", "context", "typst", "textile"],
  ...["gitcommit", "gitsendemail", "hgcommit", "jj", "jjdescription", "svn", "changelog", "debchangelog"],
];

const WRAPPING_OPTIONS = [
  ...["textwidth", "wrapmargin", "formatoptions", "formatlistpat", "comments"],
  ...["autoindent", "expandtab", "tabstop"],
];
/** What a filetype without a value of its own has, which says nothing about its comments. */
const DEFAULT_COMMENTS = "s1:/*,mb:*,ex:*/,://,b:#,:%,:XCOMM";

function option(buf: number, name: string): string {
  return tostring(vim.api.nvim_get_option_value(name, { buf }));
}

function commentMarks(buf: number): CommentMarks {
  const [start = "", end = ""] = vim.split(option(buf, "commentstring"), "%s", { plain: true }).map((s) => vim.trim(s));
  const marks: CommentMarks = { line: start !== "" && end === "" ? [start] : [] };
  if (start !== "" && end !== "") marks.block = { start, end };
  const comments = option(buf, "comments");
  if (vim.startswith(comments, DEFAULT_COMMENTS) || start === "") return marks;
  for (const [flags = "", mark = ""] of string.gmatch(comments, "([^,:]*):([^,]+)")) {
    if (mark === "/*") marks.block ??= { start: mark, end: "*/" };
    else if (string.find(flags, "[smef]")[0] === undefined) marks.line.push(vim.trim(mark));
  }
  return marks;
}

function proseIn(buf: number, lines: readonly string[]): Kinds {
  const filetype = mainFiletype(option(buf, "filetype"));
  if (MARKUP.includes(filetype)) return markupProse(lines);
  if (PROSE.includes(filetype)) return plainProse(lines);
  const comments = commentProse(lines, commentMarks(buf));
  return filetype === "python" ? withDocstrings(lines, comments) : comments;
}

/** Whether the highlighting takes a line that looks like a comment for part of a string. */
function isInString(buf: number, row: number, line: string): boolean {
  const { treesitter, syntax } = vim.inspect_pos(buf, row, (string.find(line, "%S")[0] ?? 1) - 1);
  const groups = string.lower([...treesitter, ...syntax].map(({ hl_group: group }) => group).join(" "));
  return (
    string.find(groups, "comment")[0] === undefined &&
    (string.find(groups, "string")[0] ?? string.find(groups, "heredoc")[0]) !== undefined
  );
}

export interface Paragraph {
  rows: Rows;
  kind: string;
}

/** The prose and comments within the rows. */
export function paragraphsIn(buf: number, lines: readonly string[], [first, last]: Rows): Paragraph[] {
  const kinds = proseIn(buf, lines);
  const paragraphs: Paragraph[] = [];
  for (const row of $range(first, last)) {
    const [kind = false, previous] = [kinds[row], paragraphs[paragraphs.length - 1]];
    if (kind === false || isBlank(lines[row] ?? "")) continue;
    if (previous?.kind === kind && previous.rows[1] === row - 1) previous.rows[1] = row;
    else if (kind === "prose" || kind === "docstring" || !isInString(buf, row, lines[row] ?? "")) {
      paragraphs.push({ rows: [row, row], kind });
    }
  }
  return paragraphs;
}

function wrapped(scratch: number, lines: string[], kind: string): string[] {
  const set = (name: string, value: string) => {
    vim.api.nvim_set_option_value(name, value, { buf: scratch });
  };
  const comments = option(scratch, "comments");
  // Without its mark, the rest of a comment would be code.
  if (!["prose", "block", "docstring"].includes(kind)) set("comments", `b:${vim.fn.escape(kind, ",\\")},${comments}`);
  vim.api.nvim_buf_set_lines(scratch, 0, -1, true, lines);
  // A function keeps what `.` repeats.
  vim.api.nvim_buf_call(scratch, () => vim.api.nvim_eval('{-> execute("noautocmd keepjumps normal! gggwG")}()'));
  set("comments", comments);
  return vim.api.nvim_buf_get_lines(scratch, 0, -1, true);
}

/** The lines with those paragraphs wrapped, by the buffer's options. */
export function withWrapped(buf: number, lines: readonly string[], paragraphs: readonly Paragraph[]): string[] {
  const scratch = vim.api.nvim_create_buf(false, true);
  for (const name of WRAPPING_OPTIONS) {
    const value = vim.api.nvim_get_option_value(name, { buf });
    vim.api.nvim_set_option_value(
      name,
      name === "formatoptions" ? `${string.gsub(tostring(value), "q", "")[0]}q` : value,
      { buf: scratch },
    );
  }
  const result: string[] = [];
  let row = 0;
  for (const { rows, kind } of paragraphs) {
    vim.list_extend(result, lines.slice(row, rows[0]));
    vim.list_extend(result, wrapped(scratch, lines.slice(rows[0], rows[1] + 1), kind));
    row = rows[1] + 1;
  }
  vim.cmd(`noautocmd bwipeout! ${scratch}`);
  return vim.list_extend(result, lines.slice(row));
}
