// The files that `auto` never formats, whatever the evidence.
import type { Document } from "../document/document";
import { matches } from "../text/lines";
import { ATTRIBUTES_FILE, marksOf } from "./attributes";
import { Rank, relativeTo } from "./claim";
import { findIn, type Chain } from "./folder";
import { hasGeneratedHeader } from "./generated-header";
import type { Known } from "./known";
import type { Standing } from "./standing";

const LOCK_FILES = ["%.lock$", "[.-]lock%.%a+$", "^npm%-shrinkwrap%.json$", "^pylock%..*toml$", "^Package%.resolved$"];
const LOCK_EXTENSIONS = ["lock", "json", "jsonc", "yaml", "yml", "toml", "hcl", "resolved"];
/** As `zlib-1.3.1`. Like fixtures, it is the project's own only if a hook or script says so. */
const UNPACKED_RELEASE = "%a%-v?%d+%.%d+%.%d+$";
const FOREIGN_FOLDERS: Record<string, "vendored" | "fixtures" | undefined> = {
  node_modules: "vendored",
  "site-packages": "vendored",
  vendor: "vendored",
  _vendor: "vendored",
  vendored: "vendored",
  bundled: "vendored",
  bower_components: "vendored",
  ".yarn": "vendored",
  googletest: "vendored",
  third_party: "vendored",
  "third-party": "vendored",
  thirdparty: "vendored",
  "3rdparty": "vendored",
  testdata: "fixtures",
  test_data: "fixtures",
  "test-data": "fixtures",
  fixtures: "fixtures",
  __fixtures__: "fixtures",
  __snapshots__: "fixtures",
};
const TEST_FOLDERS = ["test", "tests", "spec", "__tests__"];
/** These hold fixtures only below one of `TEST_FOLDERS`. */
const TEST_INPUTS = ["data", "resources", "golden", "snapshots", "corpus", "inputs", "sample", "samples"];

function nameReason(name: string): string | undefined {
  const [extension = ""] = string.match(name, "%.(%a+)$", -10);
  if (name.endsWith(`.min.${extension}`)) return "it is minified";
  const isLock =
    LOCK_EXTENSIONS.includes(extension) && LOCK_FILES.some((pattern) => matches(vim.fs.basename(name), pattern));
  return isLock ? "it is a lock file" : undefined;
}

function foreignFolder(path: string): LuaMultiReturn<[vendored?: string, fixtures?: string, tests?: string]> {
  let [vendored, fixtures, tests]: (string | undefined)[] = [];
  for (const [name = ""] of string.gmatch(path, "([^/]+)/")) {
    if (FOREIGN_FOLDERS[name] === "vendored") vendored ??= name;
    else if (name in FOREIGN_FOLDERS || matches(name, UNPACKED_RELEASE)) fixtures ??= name;
    else if (tests !== undefined && TEST_INPUTS.includes(name)) fixtures ??= name;
    else if (TEST_FOLDERS.includes(name)) tests ??= name;
  }
  return $multi(vendored, fixtures, tests);
}

function lacksManifest({ manifests }: Known, { folders }: Chain): boolean {
  return manifests?.every((name) => folders.every((folder) => findIn(folder, name) === undefined)) === true;
}

/** Why a file is not the project's own code, for formatters and for linters that it is not seen to run there. */
export function foreignness(name: string, chain: Chain, { tool, claim, mention }: Standing): string | undefined {
  const marks = marksOf(chain, name);
  if (marks.vendored === true) return `${ATTRIBUTES_FILE} marks the file as vendored`;
  // Without a repository, nothing is known of the folders above the evidence.
  const top = chain.folders[chain.folders.length - 1];
  const home = top?.isRoot === true ? top : claim?.folder;
  if (home === undefined) return undefined;
  const [vendored, fixtures, tests] = foreignFolder(relativeTo(home, name));
  if (vendored !== undefined && marks.vendored !== false) return `it is vendored, in ${vendored}/`;
  if (tests !== undefined && (claim ?? mention) === undefined && lacksManifest(tool, chain))
    return `it is a sample in ${tests}/, since the project has no ${tool.manifests?.[0] ?? ""}`;
  if (fixtures === undefined) return undefined;
  // A fixture's own scripts do not count.
  const isRun = claim?.rank === Rank.Run && foreignFolder(relativeTo(home, `${claim.folder.path}/`))[1] === undefined;
  return isRun ? undefined : `it is in ${fixtures}/, where no hook or script of the project runs it`;
}

/** Why no formatter may touch a file. */
export function protection(document: Document, chain: Chain): string | undefined {
  const byName = nameReason(document.name);
  if (byName !== undefined) return byName;
  const marks = marksOf(chain, document.name);
  if (marks.unreadable === true) return `${ATTRIBUTES_FILE} cannot be read`;
  if (marks.generated === true) return `${ATTRIBUTES_FILE} marks the file as generated`;
  return hasGeneratedHeader(document) ? "its header says that it is generated" : undefined;
}
