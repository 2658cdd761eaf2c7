import type { BuiltinLinter } from "../../model/linter";
import type { Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import formatter from "../formatters/phpinsights";
import { sameProgramAs } from "../shared/same-program";
import { matches } from "../../text/lines";

interface Insight {
  title: string;
  insightClass: string;
  file?: string;
  line?: number;
  message?: string;
}

function findingOf({ title, insightClass, file, line, message }: Insight): Finding | undefined {
  // An insight without a file is about the project.
  if (file === undefined) return undefined;
  // It names the one file that it was given without its folder.
  const isGiven = matches(file, "^[^/\\]+%.php$");
  return { file: isGiven ? undefined : file, line, code: insightClass, message: message ?? title };
}

export default {
  meta: {
    description: "Checks PHP's quality, complexity, architecture and style.",
    url: "https://github.com/nunomaduro/phpinsights",
    filetypes: ["php"],
  },
  ...sameProgramAs(formatter),
  args: ["analyse", "--format", "json", "$FILENAME"],
  stdin: false,
  positions: {},
  parser: fromJson((report: Record<string, Insight[]>) =>
    Object.keys(report)
      .filter((category) => category !== "summary")
      .flatMap((category) => collect(report[category], findingOf)),
  ),
} satisfies BuiltinLinter;
