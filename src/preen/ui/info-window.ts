import { bufferOptions } from "../util/buffer-options";
import { infoLines, type Line } from "./info";

const FILETYPE = "preen-info";
const MAX_WIDTH = 110;
const BORDER = 2;

function oneLine(text: string): string {
  return string.gsub(text, "[\r\n]", " ")[0];
}

function fill(buf: number, lines: Line[]): void {
  const namespace = vim.api.nvim_create_namespace("preen:info");
  const texts = lines.map((line) => oneLine(line.map(([text]) => text).join("")));
  vim.api.nvim_buf_set_lines(buf, 0, -1, true, texts);
  for (const [number, line] of ipairs(lines)) {
    let col = 0;
    for (const [text, group] of line) {
      const highlight = { end_col: col + text.length, hl_group: group };
      if (group !== undefined && group !== "Normal")
        vim.api.nvim_buf_set_extmark(buf, namespace, number - 1, col, highlight);
      col += text.length;
    }
  }
}

/** 'winborder' came with 0.11. Where it is set, a window that names no border gets that one. */
function userBorder(): string {
  return vim.fn.exists("+winborder") === 1 ? vim.o.winborder : "";
}

function openFloat(buf: number, lines: Line[]): number {
  const border = userBorder();
  const labels = border === "none" ? {} : { title: " preen ", footer: " q closes, gf opens a path " };
  const width = math.max(1, math.min(vim.o.columns - BORDER, MAX_WIDTH));
  const room = math.max(1, vim.o.lines - vim.o.cmdheight - BORDER - 1);
  const rowsOf = (line: Line) =>
    math.max(1, math.ceil(vim.api.nvim_strwidth(line.map(([text]) => text).join("")) / (width - 6)));
  const height = math.min(
    room,
    lines.reduce((sum, line) => sum + rowsOf(line), 0),
  );
  return vim.api.nvim_open_win(buf, true, {
    relative: "editor",
    row: math.floor((room - height) / 2),
    col: math.floor((vim.o.columns - BORDER - width) / 2),
    width,
    height,
    style: "minimal",
    border: border === "" ? "rounded" : undefined,
    ...labels,
  });
}

export function openInfo(): void {
  if (bufferOptions(0).filetype === FILETYPE) return;
  const lines = infoLines(vim.api.nvim_get_current_buf());
  const buf = vim.api.nvim_create_buf(false, true);
  fill(buf, lines);
  const win = openFloat(buf, lines);
  for (const [name, value] of pairs({ wrap: true, linebreak: true, breakindent: true, foldenable: false })) {
    vim.api.nvim_set_option_value(name, value, { win, scope: "local" });
  }
  const options = bufferOptions(buf);
  options.modifiable = false;
  options.bufhidden = "wipe";
  options.filetype = FILETYPE;

  const close = () => {
    if (vim.api.nvim_win_is_valid(win)) vim.api.nvim_win_close(win, true);
  };
  for (const key of ["q", "<Esc>"]) vim.keymap.set("n", key, close, { buffer: buf, nowait: true });
  vim.keymap.set(
    "n",
    "gf",
    () => {
      // The log's path is taken whole, since it may hold spaces.
      const line = vim.api.nvim_get_current_line();
      const path = vim.fs.normalize(string.match(line, "^Log%s+(.+)$")[0] ?? vim.fn.expand("<cfile>"), {
        expand_env: false,
      });
      close();
      vim.cmd(`split ${vim.fn.fnameescape(path)}`);
    },
    { buffer: buf },
  );
  vim.api.nvim_create_autocmd("WinLeave", {
    buffer: buf,
    once: true,
    callback: () => {
      vim.schedule(close);
    },
  });
}
