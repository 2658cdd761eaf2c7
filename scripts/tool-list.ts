// Writes docs/tools.md from the compiled catalog and its samples. With --check, fails if it is stale.
import { execFileSync } from "node:child_process";
import { syncGenerated } from "./generated";

type Kind = "formatter" | "linter";
type Grade = "run" | "documented";

interface Tool {
  kind: Kind;
  name: string;
  meta: { description: string; url: string; filetypes: string[]; deprecated?: boolean };
  executesCode: boolean | unknown[];
  grade?: Grade;
  inProcess: boolean;
  docs?: string;
  notRun?: string;
  versions: string[];
  conformance?: { passed: string[]; failed: { row: string; exception?: string }[] };
  notCompared?: string;
}

function readInventory(): Tool[] {
  const nvim = execFileSync("scripts/nvim-path", ["any"], { encoding: "utf8" }).trim();
  const env = { ...process.env, NVIM_LOG_FILE: "/dev/null" };
  const json = execFileSync(nvim, ["--clean", "-l", "spec/catalog/inventory.lua"], { encoding: "utf8", env });
  return (JSON.parse(json) as Tool[]).sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}

function plain(text: string): string {
  const outsideCode = text.replace(/`[^`]*`|[*_<[\\]/g, (found) => (found.length > 1 ? found : `\\${found}`));
  return outsideCode.replaceAll("|", "\\|");
}

function evidence({ grade, inProcess, docs, notRun, versions }: Tool): string {
  if (grade === "documented") return `[source](<${docs ?? ""}>). ${plain(notRun ?? "")}`.trim();
  return inProcess ? "in-process" : [...new Set(versions)].join(", ");
}

function table(rows: (string | number)[][]): string {
  const [header = [], ...body] = rows;
  return [header, header.map(() => "---"), ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function toolTable(tools: Tool[]): string {
  const rows = tools.map((tool) => {
    const { description, url, filetypes, deprecated } = tool.meta;
    return [
      `[\`${tool.name}\`](<${url}>)`,
      plain(description) + (deprecated === true ? " Deprecated." : ""),
      filetypes.map((filetype) => (filetype === "*" ? "any" : plain(filetype))).join(", "),
      tool.grade ?? "none",
      evidence(tool),
      Array.isArray(tool.executesCode) ? "with some configs" : tool.executesCode ? "yes" : "no",
    ];
  });
  return table([["Name", "What it does", "Filetypes", "Grade", "Version or source", "Runs project code"], ...rows]);
}

function counts(label: string, tools: Tool[]): (string | number)[] {
  const graded = (grade: Grade) => tools.filter((tool) => tool.grade === grade).length;
  return [label, tools.length, graded("run"), graded("documented")];
}

function conformanceTable(tools: Tool[]): string {
  const rows = tools.map(({ name, kind, conformance }) => [
    `\`${name}\``,
    kind,
    conformance?.passed.join(", ") ?? "",
    conformance?.failed.map(({ row }) => row).join(", ") ?? "",
  ]);
  return table([["Name", "Kind", "Passed", "Exceptions"], ...rows]);
}

function exceptions(tools: Tool[]): string {
  const lines = tools.flatMap(({ name, kind, conformance }) =>
    (conformance?.failed ?? []).map(
      ({ row, exception }) => `- \`${name}\` (${kind}), ${row}: ${plain(exception ?? "It fails.")}`,
    ),
  );
  return lines.join("\n");
}

function exemptions(tools: Tool[]): string {
  const lines = tools.flatMap(({ name, kind, notCompared }) =>
    notCompared === undefined ? [] : [`- \`${name}\` (${kind}): ${plain(notCompared)}`],
  );
  return lines.join("\n");
}

const tools = readInventory();
const compared = tools.filter(({ conformance }) => conformance !== undefined);
const agreeing = compared.filter(({ conformance }) => conformance?.failed.length === 0);
const formatters = tools.filter(({ kind }) => kind === "formatter");
const linters = tools.filter(({ kind }) => kind === "linter");

const page = `<!-- Generated from the catalog and its samples by \`make docs\`. Do not edit. -->

# Tools

${table([["", "Built in", "Run", "Documented"], counts("[Formatters](#formatters)", formatters), counts("[Linters](#linters)", linters), counts("All", tools)])}

Each name counts once as a formatter and once as a linter, and a deprecated name counts beside its successor.

- **run**: a test feeds the real program a sample through the plugin, and checks the formatted text or the findings. The versions are those tested.
- **documented**: written from the linked documentation or source, and not run, for the reason given. A linter's parser is tested on output constructed in the documented format.
- **Runs project code**: the tool loads plugins, build scripts or configuration written as code, so the \`trust\` option applies to it. That also holds for a project's own copy of any tool.

To add one, see [Adding a tool](adding-a-tool.md).

## Formatters

${toolTable(formatters)}

## Linters

${toolTable(linters)}

## Conformance

These ${compared.length} tools are compared with their own command in [the situations](adding-a-tool.md#conformance) that their sample describes, and ${agreeing.length} agree in all of them. A row that is not listed for a tool does not apply to it or was not tried.

${conformanceTable(compared)}

### Exceptions

${exceptions(compared)}

### Run, but not compared

${exemptions(tools)}
`;

syncGenerated(new Map([["docs/tools.md", page]]), "make docs");
