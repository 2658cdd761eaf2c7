import type { Finding, OutputParser } from "../../model/finding";
import { pace } from "../../process/task";
import { contains, isBlank } from "../../text/lines";

const ENTITIES: Record<string, string | undefined> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const MAX_CODE_POINT = 0x10ffff;

function decodeEntity(name: string): string {
  const [hex] = string.match(name, "^#[xX](%x+)$");
  const codePoint = hex === undefined ? tonumber(string.match(name, "^#(%d+)$")[0]) : tonumber(hex, 16);
  if (codePoint === undefined || codePoint > MAX_CODE_POINT) return ENTITIES[name] ?? `&${name};`;
  return vim.fn.nr2char(codePoint);
}

/** The attributes that start at `from`. Each is matched in turn, since a value may hold `>`. */
function attributesAt(xml: string, from: number): LuaMultiReturn<[LuaMap<string, string>, number]> {
  const attributes = new LuaMap<string, string>();
  let position = from;
  for (;;) {
    const [, end, name, , value] = string.find(xml, "^%s+([%w_:-]+)%s*=%s*([\"'])(.-)%2", position);
    if (end === undefined) return $multi(attributes, position);
    attributes.set(tostring(name), string.gsub(tostring(value), "&(#?%w+);", decodeEntity)[0]);
    position = end + 1;
  }
}

function positive(text: string | undefined): number | undefined {
  const value = tonumber(text);
  return value !== undefined && value > 0 ? value : undefined;
}

/** Checkstyle's XML report, which many tools can write. An error's `source` becomes its code. */
export const checkstyleParser: OutputParser = (output) => {
  if (isBlank(output)) return [];
  if (!contains(output, "</checkstyle>") && string.find(output, "<checkstyle[^>]*/>")[0] === undefined) {
    return undefined;
  }
  const findings: Finding[] = [];
  let file: string | undefined;
  let position = 1;
  for (;;) {
    pace();
    const [, end, tag] = string.find(output, "<(%a+)", position);
    if (end === undefined) return findings;
    const [attributes, next] = attributesAt(output, end + 1);
    position = next;
    const message = attributes.get("message");
    if (tag === "file") file = attributes.get("name");
    if (tag !== "error" || message === undefined) continue;
    findings.push({
      file,
      line: positive(attributes.get("line")),
      column: positive(attributes.get("column")),
      severity: attributes.get("severity"),
      code: attributes.get("source"),
      message,
    });
  }
};
