// The filetype of a closed file, from its name and its two ends.
import { createScratchBuffer, discardBuffer } from "../buffer/private";
import { atNextPause } from "../process/task";
import { toUtf8, wideCharsetOf } from "../text/encoding";
import { contains, stripBom, toLines } from "../text/lines";
import { modelineOptions } from "./modeline";

const HEAD_BYTES = 4096;
const TAIL_BYTES = 1024;

let scratch: number | undefined;

/** Many of Neovim's rules look into a buffer. One without a name serves all files until the task next waits. */
function detect(name: string, lines: string[]): string {
  const buf = scratch ?? createScratchBuffer();
  vim.api.nvim_buf_set_lines(buf, 0, -1, true, lines);
  const [ok, filetype] = pcall(vim.filetype.match, { filename: name, buf });
  if (scratch === undefined) {
    scratch = buf;
    atNextPause(() => {
      scratch = undefined;
      discardBuffer(buf);
    });
  }
  return (ok ? filetype : undefined) ?? "";
}

function filetypeOf(name: string, head: string, tail: string): string | undefined {
  const wide = wideCharsetOf(head);
  if (wide === undefined && contains(head, "\0")) return undefined;
  const text = stripBom(toUtf8(head + tail, wide));
  const lines = toLines(contains(text, "\r") ? string.gsub(text, "\r\n", "\n")[0] : text);
  const { filetype } = modelineOptions(lines);
  return typeof filetype === "string" ? filetype : detect(name, lines);
}

/** Where the tail starts: never within the head, nor within a unit of UTF-16 or UTF-32. */
function tailStart(size: number): number {
  return math.max(HEAD_BYTES, size - (size % 4) - TAIL_BYTES);
}

/** Empty if it has none, and nothing if the bytes are not text. */
export function sniffBytes(name: string, bytes: string): string | undefined {
  return filetypeOf(name, string.sub(bytes, 1, HEAD_BYTES), string.sub(bytes, tailStart(bytes.length) + 1));
}

export function sniffFile(path: string): string | undefined {
  const [file, failure] = io.open(path, "rb");
  if (file === undefined) throw `it cannot be read (${failure ?? ""})`;
  const head = file.read(HEAD_BYTES) ?? "";
  const hasTail = head.length === HEAD_BYTES;
  if (hasTail) file.seek("set", tailStart(file.seek("end")[0] ?? 0));
  const tail = (hasTail ? file.read(TAIL_BYTES + 4) : undefined) ?? "";
  file.close();
  return filetypeOf(path, head, tail);
}
