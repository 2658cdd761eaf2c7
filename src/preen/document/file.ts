// Documents that are in no buffer: a file on disk, or bytes that stand for one.
import { privateBuffer, userBufferOf } from "../buffer/private";
import { settings } from "../config/state";
import {
  decodeFile,
  detectEncoding,
  encodeText,
  fitsEncoding,
  textAsRead,
  textAsSaved,
  type Encoding,
} from "../text/encoding";
import { bufferOptions } from "../util/buffer-options";
import { fileStamp } from "../util/files";
import { applyEditorConfig } from "../util/nvim-versions";
import { indentOf, type Document } from "./document";
import { modelineOptions } from "./modeline";
import { replaceFile } from "./replace-file";
import { sniffBytes, sniffFile } from "./sniff";

interface Content {
  bytes: string;
  lines: string[];
  encoding: Encoding;
}

/** @noSelf */
export interface ClosedDocument extends Document {
  bytes(): string;
  /** The bytes that would store these lines. Throws if that would lose anything. */
  encode(lines: string[]): string;
  /** Frees the text and the private buffer. Both come back on demand. */
  close(): void;
}

/** @noSelf */
export interface FileDocument extends ClosedDocument {
  path: string;
  /** Replaces the file, or throws why not and leaves it as it was. */
  store(lines: string[]): void;
}

const FORMATS: Record<string, vim.BufferOptions["fileformat"] | undefined> = { "\r\n": "dos", "\r": "mac" };

function decode(bytes: string): Content {
  const encoding = detectEncoding(bytes, vim.split(vim.o.fileencodings, ","), vim.split(vim.o.fileformats, ","));
  return { bytes, encoding, lines: decodeFile(encoding, bytes) };
}

/** .editorconfig comes first, so that the text's own encoding, line ends and modeline win. */
function fill(buf: number, filetype: string, { lines, encoding }: Content): void {
  const options = bufferOptions(buf);
  applyEditorConfig(buf);
  vim.api.nvim_buf_set_lines(buf, 0, -1, true, lines);
  options.filetype = filetype;
  options.fileencoding = encoding.charset ?? "utf-8";
  options.bomb = encoding.bom;
  options.fileformat = FORMATS[encoding.newline] ?? "unix";
  options.endofline = encoding.endsInNewline;
  for (const [name, value] of pairs(modelineOptions(lines))) pcall(vim.api.nvim_set_option_value, name, value, { buf });
}

function closedDocument(origin: "file" | "text", name: string, filetype: string, read: () => string): ClosedDocument {
  let known: Content | undefined;
  const content = () => (known ??= decode(read()));
  const { lend, close } = privateBuffer(name, (buf) => {
    fill(buf, filetype, content());
  });
  const encoding = () => {
    const found = content().encoding;
    return found.endsInNewline ? found : { ...found, addsNewline: bufferOptions(lend()).fixendofline };
  };
  return {
    origin,
    name,
    filetype,
    encoding,
    bytes: () => content().bytes,
    lines: () => content().lines,
    indent: () => indentOf(lend()),
    buffer: lend,
    encode: (lines) => {
      const [stored, before] = [encoding(), content()];
      if (encodeText(stored, textAsRead(stored, before.lines)) !== before.bytes)
        throw "it has bytes that do not fit its encoding";
      if (!fitsEncoding(stored, lines)) throw `the result has characters that ${stored.charset ?? ""} cannot hold`;
      return encodeText(stored, textAsSaved(stored, lines));
    },
    close: () => {
      close();
      known = undefined;
    },
  };
}

export function checkSize(size: number): void {
  if (size <= settings.max_file_bytes) return;
  throw `it has ${string.format("%d", size)} bytes and was left alone; raise max_file_bytes to allow it`;
}

function readWhole(path: string): string {
  checkSize(vim.uv.fs_stat(path)[0]?.size ?? 0);
  const [file, failure] = io.open(path, "rb");
  const bytes = file?.read("*a");
  file?.close();
  if (bytes === undefined) throw `it cannot be read (${tostring(failure ?? "no answer")})`;
  return bytes;
}

/** A closed file, of which only the ends are read until more is asked for. Nothing if it is not text. */
export function fileDocument(path: string): FileDocument | undefined {
  const filetype = sniffFile(path);
  if (filetype === undefined) return undefined;
  let stamp: string | undefined;
  const document = closedDocument("file", path, filetype, () => {
    stamp = fileStamp(path);
    return readWhole(path);
  });
  const store = (lines: string[]) => {
    const bytes = document.encode(lines);
    if (userBufferOf(path) !== undefined) throw "it was opened while it was being formatted, and was left alone";
    if (fileStamp(path) !== stamp) throw "it changed on disk while it was being formatted, and was left alone";
    replaceFile(path, document.bytes(), bytes);
  };
  return { ...document, path, store };
}

/** Bytes from standard input or git's index, as if they were the file `name`. Nothing if they are not text. */
export function textDocument(name: string, bytes: string): ClosedDocument | undefined {
  const filetype = sniffBytes(name, bytes);
  if (filetype === undefined) return undefined;
  return closedDocument("text", name, filetype, () => {
    checkSize(bytes.length);
    return bytes;
  });
}
