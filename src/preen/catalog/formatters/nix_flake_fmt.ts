import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Runs the formatter of the project's Nix flake.",
    url: "https://nix.dev/manual/nix/latest/command-ref/new-cli/nix3-fmt",
    filetypes: ["*"],
  },
  command: "nix",
  args: ["--extra-experimental-features", "nix-command flakes", "fmt", "--no-write-lock-file", "--", "$FILENAME"],
  stdin: false,
  root_markers: ["flake.nix"],
  require_cwd: true,
  skip_lines: ["does not provide attribute '[^']*formatter%."],
  executes_code: true,
  changes: "content",
} satisfies BuiltinFormatter;
