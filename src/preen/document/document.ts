import { encodingOf } from "../buffer/encoding";
import { bufferNumber } from "../buffer/snapshot";
import type { Encoding } from "../text/encoding";
import { bufferOptions } from "../util/buffer-options";
import { fileOf, standInName } from "./names";

export interface Indent {
  shiftwidth: number;
  expandtab: boolean;
}

/**
 * A text as the pipelines see it, wherever it is from. Only its origin knows how to take a result back.
 * What may cost a read or a buffer is a function.
 * @noSelf
 */
export interface Document {
  origin: "buffer" | "file" | "text" | "block";
  /** The absolute path that tools are told, which is made up for a text that has none. */
  name: string;
  /** The file that holds the text as it was last saved. */
  path?: string;
  filetype: string;
  /** The user's buffer, whose switches, servers and edits count. A code block has its host's. */
  buf?: number;
  /** The text that a code block is part of. */
  host?: Document;
  lines(): string[];
  encoding(): Encoding;
  indent(this: void): Indent;
  /** A buffer with the text, name and filetype, for a user's function. */
  buffer(this: void): number;
}

export function indentOf(buf: number): Indent {
  const { shiftwidth, tabstop, expandtab } = bufferOptions(buf);
  return { shiftwidth: shiftwidth === 0 ? tabstop : shiftwidth, expandtab };
}

export function bufferDocument(buf: number): Document {
  const { filetype } = bufferOptions(buf);
  const path = fileOf(buf);
  return {
    origin: "buffer",
    name: path ?? standInName(vim.api.nvim_buf_get_name(buf), filetype),
    path,
    filetype,
    buf,
    lines: () => vim.api.nvim_buf_get_lines(buf, 0, -1, false),
    encoding: () => encodingOf(buf),
    indent: () => indentOf(buf),
    buffer: () => buf,
  };
}

/** A document, or the number of a buffer. */
export type Subject = Document | number;

export function toDocument(subject: Subject): Document {
  return typeof subject === "number" ? bufferDocument(bufferNumber(subject)) : subject;
}

/** The subject's buffer, which is a private one for a text that the user does not have open. */
export function bufferFor(subject: Subject): number {
  return typeof subject === "number" ? subject : subject.buffer();
}
