import type { Encoding } from "../text/encoding";
import { bufferOptions } from "../util/buffer-options";

const NEWLINES = { unix: "\n", dos: "\r\n", mac: "\r" };

export function newlineOf(buf: number): string {
  const options = bufferOptions(buf);
  return options.binary ? "\n" : NEWLINES[options.fileformat];
}

export function encodingOf(buf: number): Encoding {
  const { fileencoding, bomb, endofline, fixendofline, binary } = bufferOptions(buf);
  return {
    charset: fileencoding === "" || fileencoding === "utf-8" ? undefined : fileencoding,
    bom: bomb,
    newline: newlineOf(buf),
    endsInNewline: endofline,
    addsNewline: fixendofline && !binary,
  };
}
