import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Finds passwords and keys left in a file.",
    url: "https://github.com/Yelp/detect-secrets",
    install: "pipx install detect-secrets",
    filetypes: ["*"],
  },
  command: "detect-secrets",
  // Verifying would send each secret to the service that it seems to belong to.
  args: ["scan", "--no-verify", "$FILENAME"],
  stdin: false,
  // It passes over files outside its working directory.
  cwd: (_, { dirname }) => dirname,
  local_dirs: VIRTUALENV_BIN,
  flags: { global: ["-C", "-c", "--cores", "-v"] },
  executes_code: false,
  positions: {},
  parser: fromFields({
    items: "results.*",
    line: "line_number",
    code: "type",
    message: (secret) => `Possible secret: ${(secret as { type: string }).type}`,
  }),
} satisfies BuiltinLinter;
