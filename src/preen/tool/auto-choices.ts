// Gives `auto`, which knows no definitions, what their ignore lists say.
import { chooseTools, type Choice } from "../auto/choose";
import { keptLists } from "../auto/kept-lists";
import type { Document } from "../document/document";
import type { ToolKind } from "../model/tool";
import { findListing, type Listing } from "../project/ignored";
import { withProjectArgs } from "./chosen";
import { contextOf } from "./context";
import type { AnyTool } from "./merge";
import { isDisregarded, listedName } from "./own-lists";
import { peekAt } from "./registry";

function listingFor(kind: ToolKind, choice: Choice, document: Document): Listing | undefined {
  const { name } = choice;
  const definition = peekAt(kind, name, document);
  const file = listedName(document);
  if (typeof definition?.ignore_lists !== "object" || file === undefined) return undefined;
  const found = keptLists(`${kind} ${name}`, file, definition.ignore_lists, definition.default_config?.names);
  return findListing(found, file, (list) => {
    // A function of the user's that fails is reported when the tool is resolved.
    const [ok, disregards] = pcall(
      isDisregarded,
      list,
      withProjectArgs(definition, choice) as AnyTool,
      contextOf(document),
    );
    return ok && !disregards;
  });
}

export function autoChoices(kind: ToolKind, document: Document): Choice[] {
  return chooseTools(kind, document, (choice) => listingFor(kind, choice, document));
}
