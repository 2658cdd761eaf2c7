import { privateBuffer } from "../buffer/private";
import { defer } from "../process/task";
import { bufferOptions } from "../util/buffer-options";
import type { CodeBlock } from "./code-blocks";
import type { Document } from "./document";
import { extensionFor } from "./names";

/** How the language that a block names becomes a filetype and a file name. */
export interface BlockOptions {
  lang_to_ft?: Record<string, string | undefined>;
  lang_to_ext?: Record<string, string | undefined>;
}

/** One filetype serves them all, so only the extension can tell a tool which is meant. */
const SHELL_DIALECTS = ["bash", "bats", "dash", "ksh"];
const MAX_NESTING = 4;

/** A code block as a document, for as long as the current task runs. `isFiletype` says that its language is one. */
export function blockDocument(host: Document, block: CodeBlock, options: BlockOptions, isFiletype: boolean): Document {
  const { lang, code } = block;
  // A fence may name a file extension, as in `py` or `js`.
  const filetype =
    options.lang_to_ft?.[lang] ?? (isFiletype ? lang : (vim.filetype.match({ filename: `block.${lang}` }) ?? lang));
  const extension = options.lang_to_ext?.[lang] ?? (SHELL_DIALECTS.includes(lang) ? lang : extensionFor(filetype));
  const name = `${host.name}.${block.row + 1}.${extension}`;
  const { lend, close } = privateBuffer(name, (buf) => {
    vim.api.nvim_buf_set_lines(buf, 0, -1, true, code);
    bufferOptions(buf).filetype = filetype;
  });
  defer(close);
  return {
    origin: "block",
    name,
    filetype,
    buf: host.buf,
    host,
    lines: () => code,
    encoding: () => ({ bom: false, newline: "\n", endsInNewline: true, addsNewline: true }),
    indent: host.indent,
    buffer: lend,
  };
}

/** Whether the blocks within this document would lie too deep. */
export function isNestedTooDeeply(document: Document): boolean {
  let depth = 0;
  for (let { host } = document; host !== undefined; host = host.host) depth++;
  return depth >= MAX_NESTING;
}

export function blocksAtOnce(): number {
  return math.min(8, vim.uv.available_parallelism() * 2);
}
