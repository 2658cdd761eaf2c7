// What shows that a project uses a tool, for `auto`. It is one file, so that choosing loads no definition.
import type { Candidate, Role, Roles } from "../auto/choose";
import type { Marker } from "../model/tool";

function uses(tool: string, ...markers: Marker[]): Candidate {
  return { tool, markers };
}

function oneOf(...candidates: Candidate[]): Role {
  return { candidates };
}

function standard(tool: string, ...rivals: Candidate[]): Role[] {
  return [{ standard: tool, candidates: rivals }];
}

/** A key of package.json, or a dependency in it. */
function npm(name: string): Marker {
  return { file: "package.json", pattern: `"${vim.pesc(name)}"%s*:` };
}

function pyproject(table: string): Marker {
  return { file: "pyproject.toml", pattern: `%[tool%.${vim.pesc(table)}[%].]` };
}

function ini(section: string): Marker[] {
  return ["setup.cfg", "tox.ini"].map((file) => ({ file, pattern: `%[${section}[%]:]` }));
}

const BIOME_FILES = ["biome.json", "biome.jsonc"];
function biome(tool: string, part: "formatter" | "linter", ...markers: Marker[]): Candidate {
  // Only the top-level switch, which is the one that is indented least.
  const starts = ["^%s*{%s*", "\n\t", "\n  "];
  const off = starts.map((start) => `${start}"${part}"%s*:%s*{[^{}]-"enabled"%s*:%s*false`);
  return { tool, markers, unless: BIOME_FILES.flatMap((file) => off.map((pattern) => ({ file, pattern }))) };
}

const PRETTIER_CONFIG = uses("prettier", ".prettierrc", ".prettierrc.*", "prettier.config.*");
const PRETTIER_PACKAGE = uses("prettier", npm("prettier"));
const DENO_FILES = ["deno.json", "deno.jsonc"];
const PRETTIER = [oneOf(PRETTIER_CONFIG, PRETTIER_PACKAGE)];
const WEB_FORMATTERS = [
  oneOf(
    biome("biome", "formatter", ...BIOME_FILES),
    PRETTIER_CONFIG,
    uses("deno_fmt", ...DENO_FILES),
    biome("biome", "formatter", npm("@biomejs/biome")),
    PRETTIER_PACKAGE,
  ),
];

const ESLINT = uses("eslint", "eslint.config.*", ".eslintrc", ".eslintrc.*", npm("eslintConfig"));
const SCRIPT: Roles = {
  formatter: WEB_FORMATTERS,
  linter: [
    oneOf(
      ESLINT,
      biome("biomejs", "linter", ...BIOME_FILES),
      uses("oxlint", ".oxlintrc.json"),
      uses("deno", ...DENO_FILES),
    ),
  ],
};
const STYLELINT = [oneOf(uses("stylelint", ".stylelintrc", ".stylelintrc.*", "stylelint.config.*"))];

const RUFF = ["ruff.toml", ".ruff.toml", pyproject("ruff")];
const ISORT_FILES = [".isort.cfg", "pyproject.toml", "setup.cfg", "tox.ini"];
const PYTHON: Roles = {
  formatter: [
    // Many projects lint with ruff and format with another tool, so ruff's mere presence comes last.
    oneOf(
      uses("ruff_format", pyproject("ruff.format"), { file: "*ruff.toml", pattern: "%[format%]" }),
      uses("black", pyproject("black")),
      uses("yapf", ".style.yapf", pyproject("yapf"), ...ini("yapf")),
      uses("autopep8", pyproject("autopep8")),
      uses("ruff_format", ...RUFF),
    ),
    {
      first: true,
      candidates: [
        {
          ...uses("isort", ...ISORT_FILES.map((file) => ({ file, pattern: "profile%s*=%s*[\"']?black" }))),
          fights: ["yapf", "autopep8"],
        },
        {
          ...uses("isort", ".isort.cfg", pyproject("isort"), ...ini("isort")),
          fights: ["black", "ruff_format", "yapf", "autopep8"],
        },
      ],
    },
  ],
  linter: [
    oneOf(
      uses("ruff", ...RUFF),
      uses("flake8", ".flake8", ...ini("flake8")),
      uses("pylint", ".pylintrc", "pylintrc", pyproject("pylint")),
    ),
    oneOf(uses("mypy", "mypy.ini", ".mypy.ini", pyproject("mypy"), ...ini("mypy"))),
  ],
};

const C_FAMILY: Roles = {
  formatter: [oneOf(uses("clang-format", ".clang-format", "_clang-format"))],
  linter: [oneOf(uses("clangtidy", ".clang-tidy"))],
};
const SHELL: Roles = {
  formatter: [
    oneOf(
      uses(
        "shfmt",
        { file: ".editorconfig", pattern: "shell_variant" },
        { file: ".editorconfig", pattern: "switch_case_indent" },
        { file: ".editorconfig", pattern: "binary_next_line" },
      ),
    ),
  ],
  linter: [oneOf(uses("shellcheck", ".shellcheckrc", "shellcheckrc"))],
};
const RUBY_STYLE = [oneOf(uses("standardrb", ".standard.yml"), uses("rubocop", ".rubocop.yml"))];
const SQLFLUFF = [oneOf(uses("sqlfluff", ".sqlfluff", pyproject("sqlfluff")))];
const GOLANGCI_FILES = [".golangci.yml", ".golangci.yaml", ".golangci.toml"];

/** By filetype. */
export const ROLES: Record<string, Roles | undefined> = {
  bash: SHELL,
  c: C_FAMILY,
  cpp: C_FAMILY,
  css: { formatter: WEB_FORMATTERS, linter: STYLELINT },
  cuda: C_FAMILY,
  dart: { formatter: standard("dart_format") },
  dockerfile: { linter: [oneOf(uses("hadolint", ".hadolint.yaml", ".hadolint.yml"))] },
  elixir: { formatter: [oneOf(uses("mix", ".formatter.exs"))] },
  elm: { formatter: standard("elm_format") },
  fish: { formatter: standard("fish_indent") },
  gleam: { formatter: standard("gleam") },
  go: {
    formatter: standard(
      "gofmt",
      uses("gofumpt", ...GOLANGCI_FILES.map((file) => ({ file, pattern: "\n%s*%- gofumpt" }))),
    ),
    linter: [oneOf(uses("golangcilint", ...GOLANGCI_FILES))],
  },
  haskell: {
    formatter: [
      oneOf(
        uses("fourmolu", "fourmolu.yaml"),
        uses("stylish-haskell", ".stylish-haskell.yaml"),
        uses("ormolu", ".ormolu"),
      ),
    ],
  },
  html: { formatter: PRETTIER },
  javascript: SCRIPT,
  javascriptreact: SCRIPT,
  json: { formatter: WEB_FORMATTERS },
  jsonc: { formatter: WEB_FORMATTERS },
  less: { formatter: PRETTIER, linter: STYLELINT },
  lua: {
    formatter: [oneOf(uses("stylua", "stylua.toml", ".stylua.toml"))],
    linter: [oneOf(uses("selene", "selene.toml"), uses("luacheck", ".luacheckrc"))],
  },
  markdown: { formatter: PRETTIER, linter: [oneOf(uses("markdownlint", ".markdownlint.*", ".markdownlintrc"))] },
  objc: C_FAMILY,
  ocaml: { formatter: [oneOf(uses("ocamlformat", ".ocamlformat"))] },
  perl: { formatter: [oneOf(uses("perltidy", ".perltidyrc"))], linter: [oneOf(uses("perlcritic", ".perlcriticrc"))] },
  php: {
    formatter: [
      oneOf(
        uses("pint", "pint.json"),
        uses("php_cs_fixer", ".php-cs-fixer.php", ".php-cs-fixer.dist.php"),
        uses("phpcbf", "*phpcs.xml", "*phpcs.xml.dist"),
      ),
    ],
    linter: [
      oneOf(uses("phpstan", "phpstan.neon", "phpstan.neon.dist")),
      oneOf(uses("phpcs", "*phpcs.xml", "*phpcs.xml.dist")),
    ],
  },
  python: PYTHON,
  ruby: { formatter: RUBY_STYLE, linter: RUBY_STYLE },
  rust: { formatter: standard("rustfmt") },
  scala: { formatter: [oneOf(uses("scalafmt", ".scalafmt.conf"))] },
  scss: { formatter: PRETTIER, linter: STYLELINT },
  sh: SHELL,
  sql: { formatter: SQLFLUFF, linter: SQLFLUFF },
  swift: { formatter: [oneOf(uses("swiftformat", ".swiftformat"), uses("swift", ".swift-format"))] },
  terraform: { formatter: standard("terraform_fmt"), linter: [oneOf(uses("tflint", ".tflint.hcl"))] },
  toml: { formatter: [oneOf(uses("taplo", "taplo.toml", ".taplo.toml"))] },
  typescript: SCRIPT,
  typescriptreact: SCRIPT,
  vue: { formatter: PRETTIER, linter: [oneOf(ESLINT)] },
  yaml: {
    formatter: [oneOf(uses("yamlfmt", ".yamlfmt", ".yamlfmt.y*ml"), PRETTIER_CONFIG, PRETTIER_PACKAGE)],
    linter: [oneOf(uses("yamllint", ".yamllint", ".yamllint.y*ml"))],
  },
  zig: { formatter: standard("zigfmt") },
};
