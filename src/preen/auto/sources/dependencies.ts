import { entriesOf, isMap, itemsOf, stringsOf, valueAt, type Data } from "../../text/data";
import { matches, splitText } from "../../text/lines";
import { Rank, type EvidenceSource } from "../claim";
import { dataIn } from "../clues";
import { listIn, textIn, type Folder } from "../folder";
import { toolsForPackage } from "../known";

const MAX_REQUIREMENT_FILES = 20;
const PYTHON_LISTS = [
  "dependency-groups",
  "project.optional-dependencies",
  "tool.uv.dev-dependencies",
  "tool.pdm.dev-dependencies",
  "tool.rye.dev-dependencies",
];

function keysAt(data: Data, ...paths: string[]): string[] {
  return paths.flatMap((path) => entriesOf(valueAt(data, path)).map(([key]) => key));
}

function allStrings(data: Data | undefined): string[] {
  return isMap(data) ? entriesOf(data).flatMap(([, value]) => allStrings(value)) : stringsOf(data);
}

/** What a Python package needs in order to run is left out: it may well call a formatter as a library. */
function inPyproject(data: Data): string[] {
  const groups = (path: string) => entriesOf(valueAt(data, path)).map(([, group]) => group);
  return [
    ...PYTHON_LISTS.flatMap((path) => allStrings(valueAt(data, path))),
    ...keysAt(data, "tool.poetry.dev-dependencies"),
    ...groups("tool.poetry.group").flatMap((group) => keysAt(group, "dependencies")),
    ...groups("tool.hatch.envs").flatMap((env) =>
      itemsOf(valueAt(env, "dependencies")).flatMap((item) => stringsOf(item)),
    ),
  ];
}

/** A line may begin with the environments that it is for, as in `lint: black`. */
function inTox(data: Data): string[] {
  return entriesOf(data)
    .flatMap(([, section]) => stringsOf(valueAt(section, "deps")).flatMap((lines) => splitText(lines)))
    .map((line) => string.gsub(line, "^[^:]*:%s", "")[0]);
}

/** A pinned list has what its packages need, too, and says so with `# via`. */
function inRequirements(text: string): string[] {
  const lines = splitText(text);
  const isIndirect = (next = "") => matches(next, "^%s+# via %w");
  return lines.filter((_, index) => !isIndirect(lines[index + 1]));
}

function packagesIn(folder: Folder, file: string): string[] {
  const from = (registry: string, pattern: string, texts: string[]) =>
    texts.flatMap((text) => {
      const [name] = string.match(text, pattern);
      return name === undefined ? [] : [`${registry}:${string.lower(name)}`];
    });
  const pypi = (requirements: string[]) => from("pypi", "^%s*([%w_.-]+)", requirements);
  if (file === "package.json")
    return from("npm", ".+", keysAt(dataIn(folder, file), "devDependencies", "dependencies"));
  if (file === "composer.json") return from("composer", ".+", keysAt(dataIn(folder, file), "require-dev"));
  if (file === "pyproject.toml") return pypi(inPyproject(dataIn(folder, file)));
  if (file === "tox.ini") return pypi(inTox(dataIn(folder, file)));
  if (file === "Pipfile") return pypi(keysAt(dataIn(folder, file), "dev-packages"));
  const text = textIn(folder, file);
  if (file === "Gemfile") return from("gem", "^%s*gem[%s(]+[\"']([%w_-]+)", splitText(text));
  if (file !== "go.mod") return pypi(inRequirements(text));
  // Only what a `tool` directive names, which has no version beside it.
  return [...from("go", "^tool%s+(%S+)%s*$", splitText(text)), ...from("go", "^%s+(%S+)%s*$", splitText(text))];
}

export const dependencies: EvidenceSource = {
  rank: Rank.Dependency,
  files: [
    ...[
      "package.json",
      "composer.json",
      "pyproject.toml",
      "Pipfile",
      "tox.ini",
      "Gemfile",
      "go.mod",
      "requirements",
      "requirements.txt",
    ],
    ...["dev", "test", "tests", "lint"].flatMap((use) => [
      `requirements-${use}.txt`,
      `requirements_${use}.txt`,
      `${use}-requirements.txt`,
    ]),
  ],
  more: (folder) =>
    listIn(folder, "requirements")
      .slice(0, MAX_REQUIREMENT_FILES)
      .map((name) => `requirements/${name}`),
  read: (folder, file) => ({
    uses: packagesIn(folder, file).flatMap((name) => toolsForPackage(name).map((tool) => ({ tool, scopes: [] }))),
  }),
};
