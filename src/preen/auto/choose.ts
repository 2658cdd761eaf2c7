import { mainFiletype } from "../util/filetypes";
import { load } from "../util/load";
import type { Marker, ToolKind } from "../model/tool";
import { markerIn, projectFolders } from "../project/markers";

export interface Candidate {
  tool: string;
  /** The files by which a project shows that it uses the tool. */
  markers: Marker[];
  /** Beside one of these, the markers do not count. */
  unless?: Marker[];
  /** Not chosen together with one of these. */
  fights?: string[];
}

/** One job, such as sorting imports, which at most one tool gets. Within a folder, earlier candidates win. */
export interface Role {
  candidates: Candidate[];
  /** The language's own formatter, which needs no evidence. */
  standard?: string;
  /** Runs before the tools of the roles above it. */
  first?: boolean;
}

export type Roles = Partial<Record<ToolKind, Role[]>>;

/** By tool, the path of the file that decided, or `STANDARD`. */
export type Evidence = Record<string, string | undefined>;
export const STANDARD = "standard";

function decide({ candidates, standard }: Role, folders: string[], chosen: string[]): [string, string] | undefined {
  const peaceful = candidates.filter(({ fights = [] }) => !fights.some((tool) => chosen.includes(tool)));
  for (const folder of folders) {
    for (const { tool, markers, unless = [] } of peaceful) {
      const path = markerIn(folder, markers);
      if (path !== undefined && markerIn(folder, unless) === undefined) return [tool, path];
    }
  }
  return standard === undefined ? undefined : [standard, STANDARD];
}

/** The tools that the evidence nearest to a folder speaks for. */
export function chooseTools(
  kind: ToolKind,
  dirname: string,
  filetype: string,
): { names: string[]; evidence: Evidence } {
  const { ROLES } = load<{ ROLES: Record<string, Roles | undefined> }>("preen.catalog.evidence");
  const roles = (ROLES[filetype] ?? ROLES[mainFiletype(filetype)])?.[kind] ?? [];
  const folders = roles.length === 0 ? [] : projectFolders(dirname);
  const names: string[] = [];
  const evidence: Evidence = {};
  for (const role of roles) {
    const [tool, path] = decide(role, folders, names) ?? [];
    if (tool === undefined) continue;
    table.insert(names, role.first === true ? 1 : names.length + 1, tool);
    evidence[tool] = path;
  }
  return { names, evidence };
}
