// Gives `auto`, which knows no definitions, what their ignore lists say.
import { chooseTools, type Choice } from "../auto/choose";
import type { Document } from "../document/document";
import type { ToolKind } from "../model/tool";
import { withProjectArgs } from "./chosen";
import { contextOf } from "./context";
import type { AnyTool } from "./merge";
import { ownListing } from "./own-lists";
import { lookUp } from "./registry";

export function autoChoices(kind: ToolKind, document: Document): Choice[] {
  return chooseTools(kind, document, (choice) => {
    const { definition } = lookUp(kind, choice.name, document);
    if (definition?.ignore_lists === undefined) return undefined;
    const tool = withProjectArgs(definition, choice) as AnyTool;
    // A function of the user's that fails is reported when the tool is resolved.
    const [ok, listing] = pcall(ownListing, tool, contextOf(document), true);
    return ok ? listing : undefined;
  });
}
