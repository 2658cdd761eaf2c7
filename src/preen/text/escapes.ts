import { contains } from "./lines";

const ENTITIES = { amp: "&", apos: "'", gt: ">", lt: "<", quot: '"' };
const LAST_CODE_POINT = 0x10ffff;

function character(code: number | undefined): string | undefined {
  if (code === undefined || code > LAST_CODE_POINT) return undefined;
  return code >= 8 && code <= 13 ? " " : code === 0 ? "\0" : vim.fn.nr2char(code);
}

function fromHex(digits: string): string | undefined {
  return character(tonumber(digits, 16));
}

function fromSurrogates(high: string, low: string): string | undefined {
  return character(0x10000 + ((tonumber(high, 16) ?? 0) - 0xd800) * 1024 + (tonumber(low, 16) ?? 0) - 0xdc00);
}

function replace(text: string, pattern: string, decode: (this: void, ...parts: string[]) => string | undefined) {
  return string.gsub(text, pattern, decode as (this: void, ...parts: string[]) => string)[0];
}

/** Spells out the escapes of JSON, YAML and XML, whose formatters may write a character either way. */
export function withoutEscapes(escaped: string): string {
  let text = escaped;
  if (contains(text, "\\")) {
    text = replace(text, "\\u([dD][89abAB]%x%x)\\u([dD][c-fC-F]%x%x)", fromSurrogates);
    for (const pattern of ["\\u(%x%x%x%x)", "\\U(00%x%x%x%x%x%x)", "\\x(%x%x)"]) text = replace(text, pattern, fromHex);
    text = string.gsub(text, "\\[ntrbf]", " ")[0];
  }
  if (contains(text, "&")) {
    text = string.gsub(text, "&(%l+);", ENTITIES)[0];
    text = replace(text, "&#[xX](%x+);", fromHex);
    text = replace(text, "&#(%d+);", (digits) => character(tonumber(digits)));
  }
  return text;
}
