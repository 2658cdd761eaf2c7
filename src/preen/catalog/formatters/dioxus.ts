import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats the rsx! macros in Rust.",
    url: "https://github.com/dioxuslabs/dioxus",
    filetypes: ["rust"],
  },
  command: "dx",
  args: ["fmt", "--file", "$FILENAME"],
  stdin: false,
  // It asks `cargo fmt` for the indent where it runs.
  root_markers: ["Dioxus.toml", "Cargo.toml"],
  env: { DX_TELEMETRY_ENABLED: "false" },
  // It may start Cargo, which obeys the project's toolchain and config.
  executes_code: true,
  changes: "layout",
} satisfies BuiltinFormatter;
