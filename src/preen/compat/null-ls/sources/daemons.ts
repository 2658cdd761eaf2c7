// blackd and isortd: formatters that the user keeps running, and that answer over HTTP.
import { METHODS } from "../methods";
import type { Done, NullSource, Params } from "../shape";

type Config = Record<string, string | number | boolean | undefined>;
type Headers = Record<string, string | number | undefined>;

function daemon(port: number, headersOf: (config: Config, params: Params) => Headers): NullSource {
  const args = (params: Params) => {
    const config = params.get_config() as Config;
    const words = ["--disable", "--silent", "--show-error", "--noproxy", "*", "--data-binary", "@-"];
    for (const [name, value] of pairs(headersOf(config, params))) words.push("--header", `${name}: ${value}`);
    const address = `http://${config.hostname ?? "localhost"}:${config.port ?? port}`;
    return [...words, "--header", "Content-Type: text/plain; charset=utf-8", "--write-out", "%{http_code}", address];
  };
  const read = (params: unknown, done: unknown) => {
    const [body = "", status = ""] = string.match(tostring((params as Params).output), "^(.*)(%d%d%d)$");
    if (!vim.startswith(status, "2")) throw `it answered ${status}: ${string.match(body, "[^\n]*")[0] ?? ""}`;
    // Another status of success says that nothing changes.
    (done as Done)(status === "200" ? [{ text: body }] : undefined);
  };
  const opts = { command: "curl", args, to_stdin: true, on_output: read };
  return { method: METHODS.FORMATTING, filetypes: ["python"], generator: { opts } };
}

const ifSet = (option: unknown) => (option === true ? "yes" : undefined);

export const blackd = daemon(45484, (config) => ({
  "X-Line-Length": tonumber(config.line_length),
  "X-Skip-Source-First-Line": ifSet(config.skip_source_first_line),
  "X-Skip-String-Normalization": ifSet(config.skip_string_normalization),
  "X-Skip-Magic-Trailing-Comma": ifSet(config.skip_magic_trailing_comma),
  "X-Preview": ifSet(config.preview),
  "X-Fast-Or-Safe": config.fast === true ? "fast" : undefined,
  "X-Python-Variant": (config.python_variant ?? "") === "" ? undefined : tostring(config.python_variant),
}));

export const isortd = daemon(47393, () => ({}));
