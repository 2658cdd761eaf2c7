// The catalog's evidence, looked up without loading any definition.
import type { ToolEvidence } from "../model/evidence";
import type { ToolKind } from "../model/tool";
import { INDEX } from "./catalog-index";

export interface Known extends ToolEvidence {
  kind: ToolKind;
  name: string;
  filetypes: string[];
}

export const KNOWN: Known[] = INDEX;

function lookUpBy(keysOf: (tool: Known) => string[]): (key: string) => Known[] {
  let table: LuaMap<string, Known[]> | undefined;
  return (wanted) => {
    if (table === undefined) {
      table = new LuaMap();
      for (const tool of KNOWN) {
        for (const key of keysOf(tool)) {
          const tools = table.get(key) ?? [];
          if (!tools.includes(tool)) table.set(key, [...tools, tool]);
        }
      }
    }
    return table.get(wanted) ?? [];
  };
}

export function programsOf({ commands = [] }: Known): string[] {
  return commands.map((command) => string.match(command, "^%S+")[0] ?? "");
}

export const toolsForFiletype = lookUpBy(({ filetypes }) => filetypes);
export const toolsForProgram = lookUpBy(programsOf);
export const toolsForPackage = lookUpBy(({ packages = [] }) => packages);
export const toolsForHook = lookUpBy(({ hooks = [], commands = [] }) => [...hooks, ...commands]);

export function knownFormatter(name: string): Known | undefined {
  return KNOWN.find((tool) => tool.kind === "formatter" && tool.name === name);
}
