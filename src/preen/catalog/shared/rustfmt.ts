import type { Formatter } from "../../model/formatter";
import { matches } from "../../text/lines";
import type { Context } from "../../model/tool";
import { findMarker } from "../../project/markers";
import { readFile } from "../../util/files";
import { cargoEdition } from "./cargo-edition";

const CONFIG_NAMES = [".rustfmt.toml", "rustfmt.toml"];
const DEFAULT_EDITION = "2021";
/** That of a package that states none. */
const FIRST_EDITION = "2015";
const PACKAGE_MANIFEST = { file: "Cargo.toml", pattern: "%[%s*package%s*%]" };

function configStatesEdition(folder: string): boolean {
  const config = findMarker(folder, CONFIG_NAMES);
  return config !== undefined && matches(`\n${readFile(config.path) ?? ""}`, "\n%s*edition%s*=");
}

function args(self: Formatter, { dirname }: Context): string[] {
  const edition = cargoEdition(dirname);
  // The flag would overrule rustfmt.toml, which knows better than a default.
  if (edition === undefined && configStatesEdition(dirname)) return ["--emit=stdout"];
  const chosen = tostring(self.options?.default_edition ?? DEFAULT_EDITION);
  const byCargo = chosen === DEFAULT_EDITION && findMarker(dirname, [PACKAGE_MANIFEST]) !== undefined;
  return ["--emit=stdout", `--edition=${edition ?? (byCargo ? FIRST_EDITION : chosen)}`];
}

/** What rustfmt shares with the tools that wrap it. */
export const rustfmtFamily = {
  args,
  options: { default_edition: DEFAULT_EDITION },
  root_markers: [...CONFIG_NAMES, "Cargo.toml"],
  default_config: { flag: "--config-path", names: CONFIG_NAMES },
  // rustup takes rustfmt from the folder that a toolchain file names.
  executes_code: [
    { file: "rust-toolchain.toml", pattern: "path" },
    { file: "rust-toolchain", pattern: "path" },
  ],
  side_effect_free: true,
} satisfies Formatter;
