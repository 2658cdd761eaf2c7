local project = require("spec.auto.project")
local hooks = project.pre_commit
local PRE_COMMIT = ".pre-commit-config.yaml"

describe("auto reads pre-commit:", function()
  project.each(it, {
    ["a hook outranks a config"] = {
      { [PRE_COMMIT] = hooks("", "id: black"), ["pyproject.toml"] = "[tool.ruff.format]" },
      { ["a.py"] = "black|ruff" },
    },
    ["a command that a shell is given, with the hook's arguments"] = {
      { [PRE_COMMIT] = hooks("", [[id: ours, entry: "bash -ec 'cd api && black \"$@\"' --", args: [-l, '100'] ]]) },
      { ["api/a.py"] = "black(-l 100)|", ["a.py"] = "|" },
    },
    ["a subcommand that may be left out is no path"] = {
      { [PRE_COMMIT] = hooks("", "id: a, entry: protolint lint", "id: b, entry: cspell lint -c words.json") },
      { ["a.proto"] = "|protolint cspell(-c words.json)" },
    },
    ["files and exclude, and no rival takes what is left"] = {
      {
        [PRE_COMMIT] = hooks("", "id: black, files: ^src/, exclude: '(?x)^( src/raw/ | .*_pb2\\.py$ )'"),
        ["ruff.toml"] = "[format]",
      },
      { ["src/a.py"] = "black|ruff", ["a.py"] = "|ruff", ["src/raw/a.py"] = "|ruff", ["src/a_pb2.py"] = "|ruff" },
    },
    ["the top-level exclude also holds for formatters without a hook"] = {
      {
        [PRE_COMMIT] = hooks("exclude: ^(old|web)/", "id: flake8"),
        ["old/pyproject.toml"] = "[tool.black]",
        ["web/package.json"] = '{ "scripts": { "format": "prettier -w ." } }',
      },
      { ["a.go"] = "gofmt|", ["old/a.go"] = "|", ["old/a.py"] = "|", ["web/a.js"] = "prettier|" },
    },
    ["types, where another tool may take the other types"] = {
      {
        [PRE_COMMIT] = hooks("", "id: prettier, types_or: [markdown, yaml, tsx]", "id: black, exclude_types: [pyi]"),
        ["biome.json"] = '{ "linter": { "enabled": false } }',
      },
      { ["a.md"] = "prettier|", ["a.tsx"] = "prettier|", ["a.ts"] = "biome|", ["a.html"] = "|", ["a.pyi"] = "|" },
    },
    ["two hooks of one tool, each with its flags"] = {
      {
        [PRE_COMMIT] = hooks(
          "",
          "id: black, exclude: ^docs/, args: [--check, -l, '100']",
          "id: black, files: ^docs/, args: [--line-length=60, -S]"
        ),
      },
      { ["a.py"] = "black(-l 100)|", ["docs/a.py"] = "black(--line-length=60 -S)|" },
    },
    ["no flag but those that set a style"] = {
      { [PRE_COMMIT] = hooks("", "id: ruff, args: [--fix, --output-file=x, --select, --add-noqa, --ignore, '@more']") },
      { ["a.py"] = "|ruff(--select=--add-noqa --ignore=@more)" },
    },
    ["a local hook goes by its entry"] = {
      {
        [PRE_COMMIT] = hooks(
          "",
          "id: black, entry: uv run --with black ruff format --config ci/ruff.toml",
          "id: web, entry: npm run tidy --, exclude: ^dist/"
        ),
        ["ci/ruff.toml"] = "",
        ["package.json"] = '{ "scripts": { "tidy": "prettier --write" } }',
      },
      { ["a.py"] = "ruff_format(--config ./ci/ruff.toml)|", ["a.js"] = "prettier|", ["dist/a.js"] = "|" },
    },
    ["a manual hook is not run"] = {
      { [PRE_COMMIT] = hooks("", "id: black, stages: [manual]", "id: ruff"), ["ruff.toml"] = "" },
      { ["a.py"] = "|ruff" },
    },
    ["a hook's exception holds against a script"] = {
      {
        [PRE_COMMIT] = hooks("", "id: prettier, exclude: ^docs/"),
        ["package.json"] = '{ "scripts": { "format": "prettier -w ." } }',
      },
      { ["docs/a.md"] = "|", ["a.md"] = "prettier|" },
    },
    ["a pattern that cannot be read formats nothing"] = {
      { [PRE_COMMIT] = hooks("", "id: black, exclude: '(a)\\1'"), ["pyproject.toml"] = "[tool.black]" },
      { ["a.py"] = "|" },
    },
    ["nor does a config that cannot be read"] = {
      { [PRE_COMMIT] = "repos: [", ["pyproject.toml"] = "[tool.black]\n[tool.mypy]" },
      { ["a.py"] = "|mypy", ["a.go"] = "|" },
    },
    ["or is too large"] = {
      { [PRE_COMMIT] = hooks(("#\n"):rep(300000), "id: black") },
      { ["a.py"] = "|", ["a.go"] = "|" },
    },
    ["a flag can choose between tools"] = {
      {
        [PRE_COMMIT] = hooks("", "id: pretty-format-java, args: [--aosp]", "id: pretty-format-kotlin, args: [--ktfmt]"),
      },
      { ["A.java"] = "google-java-format(--aosp)|", ["A.kt"] = "|" },
    },
    ["CMake and workflows"] = {
      { [PRE_COMMIT] = hooks("", "id: cmake-format", "id: actionlint") },
      { ["CMakeLists.txt"] = "cmake_format|", [".github/workflows/a.yml"] = "|actionlint", ["a.yml"] = "|" },
    },
  })
end)

describe("auto reads lefthook:", function()
  project.each(it, {
    ["commands, with globs and exceptions"] = {
      {
        ["lefthook.yml"] = [[
pre-commit:
  commands:
    web:
      glob: "*.{js,ts}"
      exclude: ["legacy/*"]
      run: npx @biomejs/biome format --write {staged_files}
    ruby:
      exclude: '(^|/)schema\.rb$'
      run: bundle exec rubocop {all_files}
    off:
      skip: true
      run: black {staged_files}
]],
        [".prettierrc"] = "",
      },
      {
        ["src/a.ts"] = "biome|",
        ["legacy/x/a.js"] = "|",
        ["a.css"] = "prettier|",
        ["a.rb"] = "rubocop|rubocop",
        ["db/schema.rb"] = "|",
        ["a.py"] = "|",
      },
    },
    ["jobs in groups, with a root"] = {
      {
        [".config/lefthook.toml"] = '[[pre-commit.jobs]]\nroot = "api/"\nglob = ["*.py"]\n'
          .. '[[pre-commit.jobs.group.jobs]]\nrun = "ruff format {staged_files}"',
      },
      { ["api/a.py"] = "ruff_format|", ["a.py"] = "|" },
    },
  })
end)

describe("auto reads lint-staged:", function()
  project.each(it, {
    ["in package.json"] = {
      {
        ["package.json"] = '{ "lint-staged": { "*.ts?(x)": ["eslint --fix", "prettier -w"], "docs/*.md": "prettier -w" } }',
        ["biome.json"] = "{}",
      },
      { ["a/b.tsx"] = "prettier|eslint", ["docs/a.md"] = "prettier|", ["a.md"] = "|", ["a.js"] = "biome|biomejs" },
    },
    ["in YAML"] = {
      { [".lintstagedrc"] = "'!(*.test).js': oxfmt" },
      { ["src/a.js"] = "oxfmt|", ["src/a.test.js"] = "|" },
    },
    ["in a script, as far as it is written out"] = {
      {
        ["lint-staged.config.mjs"] = [[
// it's read, not run
export default {
  "*.js": (files) => `prettier --write ${files.join(" ")}`,
  "*.css": (files) => files.filter((file) => /a/.test(file)).map((file) => `prettier --write ${file}`),
};]],
      },
      { ["a.js"] = "prettier|", ["a.css"] = "|", ["a.md"] = "|" },
    },
    ["a function for all files formats nothing"] = {
      {
        [".lintstagedrc.js"] = 'module.exports = (all) => { return ["prettier -w " + pick(all)] }',
        [".prettierrc"] = "",
      },
      { ["a.js"] = "|" },
    },
  })
end)

describe("auto reads scripts:", function()
  local function scripts(given, more)
    return vim.tbl_extend("error", { ["package.json"] = vim.json.encode({ scripts = given }) }, more or {})
  end
  project.each(it, {
    ["paths, globs and exceptions"] = {
      scripts(
        { format = "prettier --log-level warn --no-semi --write src '*.md' '!src/raw/**'" },
        { [".prettierrc"] = "" }
      ),
      {
        ["src/a.js"] = "prettier(--no-semi)|",
        ["a.md"] = "prettier(--no-semi)|",
        ["a.js"] = "|",
        ["src/raw/a.js"] = "|",
      },
    },
    ["one that another completes"] = {
      scripts(
        { prettier = "prettier --ignore-path .skip", lint = "npm run prettier -- -c lib && xo" },
        { [".skip"] = "b.js" }
      ),
      { ["lib/a.js"] = "prettier|xo", ["lib/b.js"] = "|xo", ["a.js"] = "|xo" },
    },
    ["a build's last step says nothing of other files"] = {
      scripts({ build = "gen && prettier -w out.js" }, { [".prettierrc"] = "" }),
      { ["a.js"] = "prettier|" },
    },
    ["computed paths format nothing"] = {
      scripts({ format = "prettier -w $(git ls-files src)" }, { [".prettierrc"] = "" }),
      { ["a.js"] = "|" },
    },
    ["a package outside the root's paths has its own"] = {
      scripts({ format = "cd web && prettier -w ." }, { ["api/biome.json"] = "{}" }),
      { ["web/a.js"] = "prettier|", ["api/a.js"] = "biome|biomejs", ["a.js"] = "|" },
    },
    ["scripts that multiply each other are given up on"] = {
      scripts({ format = ("npm run format a;"):rep(200) }, { [".prettierrc"] = "" }),
      { ["a.js"] = "|" },
    },
    ["Composer's, where one has the name of another tool"] = {
      {
        ["composer.json"] = '{ "scripts": { "phpcs": "php-cs-fixer fix src", "test": ["@phpcs", "@php bin/phpstan"] } }',
        Makefile = "a:\n\tcomposer phpcs\n\tcomposer run-script phpcs",
      },
      { ["src/a.php"] = "php_cs_fixer|phpstan", ["a.php"] = "|phpstan" },
    },
    ["husky's"] = {
      { [".husky/pre-commit"] = "#!/bin/sh\nnpx prettier --write $FILES\nnpx oxlint\n", [".prettierrc"] = "" },
      { ["a.js"] = "prettier|oxlint" },
    },
  })
end)

describe("auto reads treefmt:", function()
  project.each(it, {
    ["its own config"] = {
      {
        ["treefmt.toml"] = [[
excludes = ["samples/*"]
[formatter.sh]
command = "shfmt"
options = ["-i", "4", "-w"]
includes = ["*.sh"]
excludes = ["old/*"]
[formatter.go]
command = "./ours"
includes = ["*.go"]
]],
        ["samples/treefmt.toml"] = '[formatter.a]\ncommand = "black"',
      },
      {
        ["x/a.sh"] = "shfmt(-i 4)|",
        ["old/x/a.sh"] = "|",
        ["a.go"] = "|",
        ["samples/a.py"] = "|",
        ["a.rs"] = "rustfmt|",
      },
    },
    ["treefmt.nix"] = {
      {
        ["treefmt.nix"] = [[
{ pkgs, ... }: {
  programs.nixfmt.enable = true; # programs.alejandra.enable = true;
  programs = { black.enable = false; ruff-format = { enable = true; excludes = [ "old/*" ]; }; };
  programs.prettier = { enable = true; settings.semi = false; };
  programs.stylua = { enable = true; includes = ours ++ [ "*.lua" ]; };
  settings.global.excludes = [ "pkgs/*" ];
}]],
      },
      {
        ["a.nix"] = "nixfmt|",
        ["pkgs/a.nix"] = "|",
        ["a.py"] = "ruff_format|",
        ["old/a.py"] = "|",
        ["a.js"] = "|",
        ["a.lua"] = "|",
      },
    },
    ["patterns that add to a program's own, or replace them"] = {
      {
        ["treefmt.nix"] = [[
{ lib, ... }: {
  programs = { shfmt.enable = true; stylua.enable = true; ruff.format = true; };
  programs.nixfmt = { enable = true; includes = [ "pkgs/*" ]; };
  settings.formatter.shfmt.includes = [ "bin/listed" ];
  settings.formatter.stylua.includes = lib.mkForce [ "lua/*" ];
}]],
        ["bin/listed"] = "#!/bin/sh\n",
        ["bin/other"] = "#!/bin/sh\n",
      },
      {
        ["a.sh"] = "shfmt(-i 2 -s)|",
        ["bin/listed"] = "shfmt(-i 2 -s)|",
        ["bin/other"] = "|",
        ["a.lua"] = "|",
        ["a.nix"] = "|",
        ["a.py"] = "ruff_format|ruff",
      },
    },
    ["a flake"] = {
      {
        ["flake.nix"] = [[
{ outputs = { treefmt-nix, ... }: let fmt = treefmt-nix.lib.evalModule pkgs {
  programs.alejandra.enable = true;
  programs.shfmt.enable = true;
  settings.formatter.alejandra.excludes = [ "hardware.nix" ];
}; in { formatter.x86_64-linux = fmt.config.build.wrapper; }; }]],
      },
      { ["a.nix"] = "alejandra|", ["hardware.nix"] = "|", ["a.sh"] = "shfmt(-i 2 -s)|" },
    },
  })
end)

describe("auto reads golangci-lint:", function()
  project.each(it, {
    ["version 2"] = {
      {
        [".golangci.yml"] = "formatters:\n  enable: [gofmt, goimports]\n  settings: {goimports: {local-prefixes: [a, b]}}\n"
          .. "  exclusions: {paths: [^old/]}",
      },
      { ["a.go"] = "goimports(-local=a,b)|golangcilint", ["old/a.go"] = "|golangcilint" },
    },
    ["version 1"] = {
      {
        [".golangci.toml"] = '[linters]\nenable = ["gofumpt"]\ndisable = ["gci"]\n[linters-settings.gofumpt]\nextra-rules = true',
      },
      { ["a.go"] = "gofumpt(-extra)|golangcilint" },
    },
    ["a disabled formatter"] = {
      { [".golangci.yml"] = "linters:\n  disable:\n    - gofumpt\n" },
      { ["a.go"] = "gofmt|golangcilint" },
    },
  })
end)

describe("auto reads Spotless:", function()
  project.each(it, {
    ["in Gradle's Kotlin"] = {
      {
        ["build.gradle.kts"] = [[
subprojects {
  configure<com.diffplug.gradle.spotless.SpotlessExtension> {
    kotlin {
      target("src/**/*.kt")
      targetExclude("**/Raw.kt")
      // ktlint()
      ktfmt(libs.ktfmt.get()).kotlinlangStyle()
    }
    java { eclipse() }
  }
}]],
      },
      {
        ["a/src/A.kt"] = "ktfmt(--kotlinlang-style)|",
        ["a/src/Raw.kt"] = "|",
        ["A.kt"] = "|",
        ["A.java"] = "spotless_gradle|",
      },
    },
    ["in Groovy"] = {
      {
        ["build.gradle"] = "spotless {\n java {\n target 'src/**/*.java'\n googleJavaFormat('1.2').aosp()\n removeUnusedImports()\n }\n}",
      },
      { ["src/A.java"] = "google-java-format(--aosp --skip-reflowing-long-strings)|", ["A.java"] = "|" },
    },
    ["with a module's exceptions"] = {
      {
        ["build.gradle"] = "allprojects { spotless { kotlin { ktfmt() } } }",
        ["a/build.gradle"] = "spotless { kotlin { targetExclude 'Raw.kt' } }",
      },
      { ["a/A.kt"] = "ktfmt|", ["a/Raw.kt"] = "|" },
    },
    ["in Maven"] = {
      {
        ["pom.xml"] = [[<plugin><artifactId>spotless-maven-plugin</artifactId><configuration>
<java><excludes><exclude>old/**</exclude></excludes><!-- <eclipse/> --><palantirJavaFormat /></java>
</configuration></plugin>]],
      },
      { ["src/A.java"] = "palantir-java-format|", ["old/A.java"] = "|" },
    },
  })
end)
