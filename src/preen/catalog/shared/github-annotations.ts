import type { Finding, OutputParser } from "../../model/finding";
import { fromPattern, type Refine } from "../../parsers/pattern";

const ESCAPES = { "%25": "%", "%0D": "\r", "%0A": "\n", "%3A": ":", "%2C": "," };

function unescaped(text: string): string {
  return string.gsub(text, "%%%x%x", ESCAPES)[0];
}

function withProperties(finding: Finding, line: string): Finding {
  const properties = new LuaMap<string, string>();
  for (const [key, value] of string.gmatch(string.match(line, "^::%a+(.-)::")[0] ?? "", "(%a+)=([^,]*)")) {
    if (key !== undefined && value !== undefined && value !== "") properties.set(key, unescaped(value));
  }
  return {
    severity: finding.severity,
    message: unescaped(finding.message),
    file: properties.get("file"),
    code: properties.get("title"),
    line: tonumber(properties.get("line")),
    column: tonumber(properties.get("col")),
    end_line: tonumber(properties.get("endLine")),
    end_column: tonumber(properties.get("endColumn")),
  };
}

/** GitHub Actions' `::error file=…,line=…::message` lines. An annotation's title becomes its code. */
export function fromGithubAnnotations(refine?: Refine): OutputParser {
  return fromPattern("^::(%a+) .-::(.+)$", ["severity", "message"], (finding, line) => {
    const annotation = withProperties(finding, line);
    return refine === undefined ? annotation : refine(annotation, line);
  });
}
