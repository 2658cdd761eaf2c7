// Which of the registered sources serve a text.
import type { Adapter, Candidate } from "../../config/adapters";
import { toDocument } from "../../document/document";
import { bufferOptions } from "../../util/buffer-options";
import { replacement } from "../replaced";
import { supply } from "../supply";
import { config } from "./config";
import { ALL_METHODS, DIAGNOSTICS_METHODS, FORMATTING_METHODS, REQUEST_METHODS } from "./methods";
import { holds, isAvailable, labelOf, meetsCondition, registered } from "./registry";
import { rootOf } from "./root";
import type { NullSource, Registered } from "./shape";

const tools = () => lazy<typeof import("./tools")>();
const requests = () => lazy<typeof import("./requests")>();

function availableFor(filetype: string, method: string): Registered[] {
  const replaced = replacement("null-ls.sources", "get_available");
  if (replaced !== undefined) return (replaced(filetype, method) ?? []) as Registered[];
  return registered.filter((source) => isAvailable(source, filetype, method));
}

/** The sources that have one of the methods, each with the first that it has. */
function serving(
  { name, filetype, buf, buffer }: Candidate,
  methods: string[],
): { source: NullSource; method: string }[] {
  if (buf !== undefined && bufferOptions(buf).buftype !== "") return [];
  const byMethod = methods.map((method) => availableFor(filetype, method));
  const found = registered.flatMap((entry) => {
    const method = methods.find((_, index) => byMethod[index]?.includes(entry) === true);
    if (method === undefined || !meetsCondition(entry, name)) return [];
    return [
      { source: { ...entry._given, method: ALL_METHODS.filter((each) => entry.methods[each] === true) }, method },
    ];
  });
  const { should_attach: wanted } = config;
  return found.length === 0 || wanted === undefined || holds("should_attach", () => wanted(buffer())) ? found : [];
}

const ADAPTER: Adapter = {
  tools: (kind, candidate) =>
    serving(candidate, kind === "formatter" ? FORMATTING_METHODS : DIAGNOSTICS_METHODS).map(({ source, method }) => ({
      label: labelOf(source),
      define: () =>
        kind === "formatter" ? tools().defineFormatter(source, method) : tools().defineLinter(source, method),
    })),
  serve: (buf) => {
    const document = toDocument(buf);
    if (serving(document, ALL_METHODS).length === 0) return undefined;
    const { on_attach, on_init, on_exit } = config;
    return {
      config: { name: "null-ls", root_dir: rootOf(document.name), on_attach, on_init, on_exit },
      sources: () =>
        serving(document, REQUEST_METHODS).map(({ source }) => {
          const name = `null-ls:${labelOf(source)}`;
          return { name, source: requests().defineSource(name, source) };
        }),
    };
  },
};

/** Brings open buffers in step with the registered sources. */
export function refresh(): void {
  supply("null-ls", ADAPTER, config.update_in_insert === true);
}
