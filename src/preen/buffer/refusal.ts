import { fitsEncoding } from "../text/encoding";
import { bufferOptions } from "../util/buffer-options";
import { encodingOf } from "./encoding";
import { currentLines, type Snapshot } from "./snapshot";

export const CHANGED_MEANWHILE = "the buffer changed while the tool ran, so its result was dropped";

/** Why lines that were made from a snapshot must not go into its buffer now. */
export function reasonToRefuse(snapshot: Snapshot, lines: string[]): string | undefined {
  const { buf } = snapshot;
  if (!vim.api.nvim_buf_is_loaded(buf) || currentLines(snapshot) !== snapshot.lines) return CHANGED_MEANWHILE;
  if (!bufferOptions(buf).modifiable) return "the buffer is not modifiable";
  const encoding = encodingOf(buf);
  if (fitsEncoding(encoding, lines) || !fitsEncoding(encoding, snapshot.lines)) return undefined;
  return `the result has characters that ${encoding.charset ?? ""} cannot hold; set fileencoding=utf-8`;
}
