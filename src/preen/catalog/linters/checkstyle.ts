import type { BuiltinLinter, Linter } from "../../model/linter";
import type { Finding, OutputParser } from "../../model/finding";
import { fromSarif } from "../../parsers/sarif";
import { contains } from "../../text/lines";
import type { Context } from "../../model/tool";
import { probe } from "../../tool/probe";
import { checkstyleParser } from "../shared/checkstyle";
import { projectConfig } from "../shared/found-config";
import { scratchFolder } from "../shared/scratch";
import { naming } from "../shared/code-signs";
import { createPrivateFile, exists, readFile } from "../../util/files";
import { relativePath } from "../../util/paths";
import type { FoundMarker } from "../../project/markers";

const BUNDLED_CONFIG = "/google_checks.xml";
const readSarif = fromSarif({ marks_tokens: true });

const CONFIG_NAMES = ["checkstyle.xml", "config/checkstyle/checkstyle.xml", "src/checkstyle/checkstyle.xml"];

function chosenConfig({ options }: Linter): string {
  return tostring(options?.config_file ?? BUNDLED_CONFIG);
}

/** It looks for no config by itself. The project's takes the place of the bundled one. */
function ownConfig(self: Linter, ctx: Context): FoundMarker | undefined {
  return chosenConfig(self) === BUNDLED_CONFIG ? projectConfig(ctx, CONFIG_NAMES) : undefined;
}

/** Gradle gives a config its own folder as `config_loc`. */
function propertyArgs(config: FoundMarker | undefined): string[] {
  if (config === undefined || !contains(readFile(config.path) ?? "", "config_loc")) return [];
  const folder = vim.fs.dirname(relativePath(config.path, config.folder));
  const path = vim.fs.joinpath(scratchFolder("checkstyle"), `${string.gsub(folder, "%W", "-")[0]}.properties`);
  if (!exists(path)) createPrivateFile(path, `config_loc=${folder}\n`);
  return ["-p", path];
}

function args(self: Linter, ctx: Context): string[] {
  const format = contains(string.lower(probe(ctx, ["--help"])), "sarif") ? "sarif" : "xml";
  const config = ownConfig(self, ctx);
  return ["-f", format, "-c", config?.path ?? chosenConfig(self), ...propertyArgs(config), "$FILENAME"];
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
  cwd: (self, ctx) => ownConfig(self, ctx)?.folder,
  // A config can name any file as the cache that it writes, or take that from another file.
  executes_code: naming(CONFIG_NAMES, "cacheFile", "ENTITY", "&#"),
  exit_codes: "any",
  positions: { unit: "utf16", tab_width: 8 },
  parser,
  auto: { commands: ["checkstyle"], configs: CONFIG_NAMES },
} satisfies BuiltinLinter;
