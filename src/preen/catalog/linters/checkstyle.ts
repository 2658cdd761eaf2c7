import type { BuiltinLinter, Linter } from "../../model/linter";
import type { Finding, OutputParser } from "../../model/finding";
import { fromSarif } from "../../parsers/sarif";
import { contains } from "../../text/lines";
import type { Context } from "../../model/tool";
import { probe } from "../../tool/probe";
import { checkstyleParser } from "../shared/checkstyle";

const BUNDLED_CONFIG = "/google_checks.xml";
const readSarif = fromSarif({ marks_tokens: true });

function args(self: Linter, ctx: Context): string[] {
  const format = contains(string.lower(probe(ctx, ["--help"])), "sarif") ? "sarif" : "xml";
  return ["-f", format, "-c", tostring(self.options?.config_file ?? BUNDLED_CONFIG), "$FILENAME"];
}

/** A check's class, such as `com.example.MemberNameCheck`, by the name that configs use. */
function withShortCode(finding: Finding): Finding {
  return { ...finding, code: string.match(tostring(finding.code), "%.(%w+)Check$")[0] ?? finding.code };
}

const parser: OutputParser = (output) => {
  if (contains(output, "<checkstyle")) return checkstyleParser(output)?.map((finding) => withShortCode(finding));
  return readSarif(output);
};

export default {
  meta: {
    description: "Checks Java against a coding standard.",
    url: "https://checkstyle.org/",
    filetypes: ["java"],
  },
  command: "checkstyle",
  args,
  options: { config_file: BUNDLED_CONFIG },
  stdin: false,
  executes_code: false,
  exit_codes: "any",
  positions: { unit: "utf16", tab_width: 8 },
  parser,
} satisfies BuiltinLinter;
