// What the command line prints. Names and messages come from the project, and must not steer a terminal.
import { isUtf8, toUtf8 } from "../text/encoding";

const C1_CONTROL = `${string.char(0xc2)}([${string.char(0x80)}-${string.char(0x9f)}])`;
const HIGH_BYTES = `[${string.char(0x80)}-${string.char(0xff)}]+`;
const CLEAR_LINE = "\r\x1b[K";

let showsProgress = false;

/** Bytes that are no UTF-8 are taken for Latin-1. */
export function asUtf8(text: string): string {
  return string.gsub(text, HIGH_BYTES, (run) => (isUtf8(run) ? run : toUtf8(run, "latin1")))[0];
}

/** Spells out the control characters that `pattern` matches, and those above ASCII, each through `format`. */
export function withoutControls(text: string, format = "\\x%02x", pattern = "%c"): string {
  const spell = (character: string) => string.format(format, string.byte(character));
  return string.gsub(string.gsub(asUtf8(text), pattern, spell)[0], C1_CONTROL, spell)[0];
}

export function isTerminal(descriptor: 1 | 2): boolean {
  return vim.uv.guess_handle(descriptor) === "tty";
}

function clearProgress(): void {
  if (showsProgress) io.stderr.write(CLEAR_LINE);
  showsProgress = false;
}

export function showProgress(text: string): void {
  io.stdout.flush();
  io.stderr.write(`${CLEAR_LINE}preen: ${text}`);
  showsProgress = true;
}

export function print(text: string): void {
  clearProgress();
  io.stdout.write(text);
}

/** One line on standard error. */
export function complain(message: string): void {
  clearProgress();
  io.stdout.flush();
  io.stderr.write(`preen: ${withoutControls(string.gsub(message, ":Preen trust", "--trust")[0])}\n`);
}
