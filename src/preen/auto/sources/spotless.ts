import { codeTokens, stringsIn, type Token } from "../../text/code-tokens";
import { contains, matches } from "../../text/lines";
import { Rank, type EvidenceSource, type Use } from "../claim";
import { listIn, textIn } from "../folder";
import { knownFormatter, toolsForHook } from "../known";
import { exceptGlobs, onlyGlobs, type Scope } from "../scope";

interface Step {
  name: string;
  /** As flags would be spelled: `kotlinlangStyle()` is `--kotlinlang-style`, and `x(false)` is `--x=false`. */
  options: string[];
}

/** What Spotless does to one language. */
interface Section {
  language: string;
  /** Goes before its globs, if it holds for each module. */
  prefix: string;
  steps: Step[];
  targets: string[];
  exclusions: string[];
}

const DEFAULT_TARGETS: Record<string, string | undefined> = {
  groovy: "**/*.groovy",
  groovyGradle: "*.gradle",
  java: "**/*.java",
  kotlin: "**/*.kt",
  kotlinGradle: "*.gradle.kts",
  scala: "**/*.{scala,sc}",
};
/** By default Spotless takes the source sets, which these are no part of. */
const RESOURCES = "**/src/*/resources/**";
/** Steps that leave what a formatter gives as it is. */
const HARMLESS = [
  "^removeUnused",
  "^trimTrailing",
  "^endWithNewline",
  "^licenseHeader",
  "^formatAnnotations",
  "^ratchetFrom",
  "^encoding",
  "^lineEndings",
];

/** Where google-java-format's flags are not Spotless's options. An empty one is its default. */
const JAVA_FLAGS: Record<string, string | undefined> = {
  "--format-javadoc": "",
  "--format-javadoc=false": "--skip-javadoc-formatting",
  "--reflow-long-strings": "",
  "--reflow-long-strings=false": "",
  "--reorder-imports": "",
  "--reorder-imports=false": "",
};

function flagOf(name: string, value: string | undefined): string {
  return `--${string.lower(string.gsub(name, "(%l)(%u)", "%1-%2")[0])}${value === "false" ? "=false" : ""}`;
}

function flagsOf({ name, options }: Step): string[] {
  if (name !== "googleJavaFormat") return options;
  const reflow = options.includes("--reflow-long-strings") ? [] : ["--skip-reflowing-long-strings"];
  return [...options.map((option) => JAVA_FLAGS[option] ?? option).filter((flag) => flag !== ""), ...reflow];
}

function globsOf({ prefix }: Section, globs: string[]): string[] {
  return globs.map((glob) => (glob.startsWith(prefix) ? glob : prefix + glob));
}

function excluded(section: Section): Scope[] {
  return exceptGlobs(globsOf(section, section.exclusions), {});
}

/** The formatter itself where it gives the same result, which is much faster than a build. Or else Spotless. */
function usesOf(section: Section, spotless: string): Use[] {
  const { language, steps, targets } = section;
  const fallback = DEFAULT_TARGETS[language];
  if (targets.length === 0 && fallback === undefined) return [];
  const scopes = [
    ...excluded(section),
    ...(targets.length > 0 ? [] : exceptGlobs([RESOURCES], {})),
    ...onlyGlobs(globsOf(section, targets.length > 0 ? targets : [fallback ?? ""]), {}),
  ];
  const [step, another] = steps.filter(({ name }) => !HARMLESS.some((pattern) => matches(name, pattern)));
  if (step === undefined) return [];
  const tools = another === undefined ? toolsForHook(step.name) : [];
  const args = flagsOf(step);
  const isPlain = tools.some(
    ({ kind, flags }) => kind === "formatter" && args.every((option) => flags?.switches?.includes(option) === true),
  );
  if (isPlain) return tools.map((tool) => ({ tool, scopes, args: tool.kind === "formatter" ? args : [] }));
  const tool = knownFormatter(spotless);
  return tool === undefined ? [] : [{ tool, scopes }];
}

function gradleSection(language: string, tokens: Token[], prefix: string): Section {
  const section: Section = { language, prefix, steps: [], targets: [], exclusions: [] };
  let list: string[] | undefined;
  for (const [index, token] of tokens.entries()) {
    const isChained = tokens[index - 1]?.text === ".";
    if (token.kind !== "word") {
      const strings = stringsIn([token]);
      const isComputed = token.inner.some(({ kind }) => kind === "word") || strings.some((text) => contains(text, "$"));
      // Only Spotless can tell which files these are.
      if (list !== undefined && isComputed) section.steps.push({ name: "computed", options: [] });
      else list?.push(...strings);
    } else if (isChained) {
      section.steps[section.steps.length - 1]?.options.push(flagOf(token.text, tokens[index + 1]?.inner[0]?.text));
    } else {
      list =
        token.text === "target" ? section.targets : token.text === "targetExclude" ? section.exclusions : undefined;
      if (list === undefined) section.steps.push({ name: token.text, options: [] });
    }
  }
  return section;
}

function gradleSections(tokens: Token[], prefix: string, inSpotless: boolean): Section[] {
  return tokens.flatMap(({ kind, text, inner }, index) => {
    if (kind !== "group" || text !== "{") return [];
    const before = tokens.slice(math.max(index - 2, 0), index);
    const owners = (before[1]?.kind === "word" ? before.slice(1) : before).flatMap((token) => [
      token.text,
      ...token.inner.map((each) => each.text),
    ]);
    if (inSpotless) return [gradleSection(owners[0] ?? "", inner, prefix)];
    const isEveryProject = owners.includes("allprojects") || owners.includes("subprojects");
    return gradleSections(
      inner,
      isEveryProject ? "**/" : prefix,
      owners.includes("spotless") || owners.includes("SpotlessExtension"),
    );
  });
}

/** The name and the content of each element at the top of a piece of XML. */
function elementsIn(xml: string): [string, string][] {
  const elements: [string, string][] = [];
  for (let at = 1; ;) {
    const [, last, name, slash] = string.find(xml, "<(%a+)[^<>/]*(/?)>", at);
    if (last === undefined) return elements;
    const [closing, end] = string.find(xml, slash === "/" ? ">" : `</${tostring(name)}>`, last, true);
    if (closing === undefined || end === undefined) throw `<${tostring(name)}> is not closed`;
    elements.push([tostring(name), string.sub(xml, last + 1, closing - 1)]);
    at = end + 1;
  }
}

function mavenOption(step: string, [name, value]: [string, string]): string[] {
  const style = string.lower(vim.trim(value));
  if (name !== "style") return name === "version" ? [] : [flagOf(name, style)];
  if (step === "ktfmt") return [`--${style}-style`];
  return style === "google" || style === "palantir" ? [] : [`--${style}`];
}

function mavenSection([language, xml]: [string, string]): Section {
  const section: Section = { language, prefix: "**/", steps: [], targets: [], exclusions: [] };
  for (const [name, content] of elementsIn(xml)) {
    const inner = elementsIn(content);
    if (name === "includes" || name === "excludes") {
      (name === "includes" ? section.targets : section.exclusions).push(...inner.map(([, glob]) => vim.trim(glob)));
    } else section.steps.push({ name, options: inner.flatMap((option) => mavenOption(name, option)) });
  }
  return section;
}

function mavenSections(pom: string): Section[] {
  const sections: Section[] = [];
  const [first, ...commented] = vim.split(pom, "<!--", { plain: true });
  const xml = (first ?? "") + commented.map((part) => string.match(part, "%-%->(.*)")[0] ?? "").join("");
  for (const part of vim.split(xml, "spotless-maven-plugin", { plain: true }).slice(1)) {
    const [plugin = ""] = vim.split(part, "</plugin>", { plain: true });
    for (const piece of vim.split(plugin, "<configuration>", { plain: true }).slice(1)) {
      const [configuration = ""] = vim.split(piece, "</configuration>", { plain: true });
      sections.push(...elementsIn(configuration).map((element) => mavenSection(element)));
    }
  }
  return sections;
}

/** Where builds keep the plugins that their modules share. */
const CONVENTION_FOLDERS = ["buildSrc", "build-logic", "build-logic/convention", "build-logic/conventions"].flatMap(
  (build) => ["kotlin", "groovy"].map((language) => `${build}/src/main/${language}`),
);
const MAX_CONVENTIONS = 60;

/** Only the build knows which modules apply a convention plugin, so Spotless itself must run. */
function conventional(section: Section): Section {
  return section.steps.length === 0 ? section : { ...section, steps: [{ name: "computed", options: [] }] };
}

export const spotless: EvidenceSource = {
  rank: Rank.Run,
  files: [
    "build.gradle",
    "build.gradle.kts",
    "pom.xml",
    "gradle/spotless.gradle",
    "spotless.gradle",
    "buildSrc",
    "build-logic",
  ],
  more: (folder) =>
    CONVENTION_FOLDERS.flatMap((path) => listIn(folder, path).map((name) => `${path}/${name}`))
      .filter((file) => matches(file, "%.gradle$") || matches(file, "%.gradle%.kts$"))
      .slice(0, MAX_CONVENTIONS),
  read: (folder, file) => {
    const text = textIn(folder, file);
    if (!contains(text, "potless")) return { uses: [] };
    const isMaven = file === "pom.xml";
    const sections = isMaven
      ? mavenSections(text)
      : gradleSections(codeTokens(text), file.startsWith("build.") ? "" : "**/", false);
    if (contains(file, "/src/main/"))
      return { uses: sections.flatMap((section) => usesOf(conventional(section), "spotless_gradle")) };
    return {
      uses: sections.flatMap((section) => usesOf(section, isMaven ? "spotless_maven" : "spotless_gradle")),
      // A module that names no step adds its exceptions to the steps from above.
      vetoes: sections.flatMap((section) =>
        section.steps.length > 0 ? [] : [{ scopes: excluded(section), overRuns: "above" as const }],
      ),
    };
  },
};
