import type { OutputParser } from "../../model/finding";
import { outputLines } from "../../parsers/pattern";

/** For a tool that spreads a finding over two lines: the text that matches `lineBreak` becomes `joint` first. */
export function afterJoining(lineBreak: string, joint: string, parser: OutputParser): OutputParser {
  return (output) => parser(string.gsub(table.concat(outputLines(output), "\n"), lineBreak, joint)[0]);
}
