local project = require("spec.auto.project")
local t = require("spec.support")

local function workflow(...)
  return "jobs:\n  a:\n    steps:\n    - " .. table.concat({ ... }, "\n    - ") .. "\n"
end
local CI = ".github/workflows/ci.yml"

describe("auto ranks:", function()
  project.each(it, {
    ["a config above a nearer dependency"] = {
      { [".prettierrc"] = "", ["web/package.json"] = '{ "devDependencies": { "oxfmt": "1" } }' },
      { ["web/a.js"] = "prettier|" },
    },
    ["a dependency above ruff's lint section"] = {
      { ["pyproject.toml"] = '[dependency-groups]\ndev = ["Black>=24"]\n[tool.ruff.lint]' },
      { ["a.py"] = "black|ruff" },
    },
    ["neither of two dependencies"] = {
      { ["requirements/dev.txt"] = "black==24\nyapf\nflake8\n" },
      { ["a.py"] = "|flake8" },
    },
    ["what tox installs, on the paths of its command"] = {
      {
        ["tox.ini"] = "[testenv:lint]\ndeps =\n  pytest\n  lint,ci: black==24\ncommands = black --check src {posargs}",
      },
      { ["src/a.py"] = "black|", ["a.py"] = "|" },
    },
    ["no library that the package runs on"] = {
      { ["pyproject.toml"] = '[project]\ndependencies = ["black"]' },
      { ["a.py"] = "|" },
    },
    ["no import map"] = {
      {
        [".prettierrc"] = "",
        ["a/deno.json"] = '{ "imports": {} }',
        ["b/deno.jsonc"] = '{ "fmt": {}, /* */ "lint": {} }',
      },
      { ["a/a.ts"] = "prettier|", ["b/a.ts"] = "deno_fmt|deno" },
    },
    ["a mention for linters alone"] = {
      {
        Makefile = "PY ?= python3\nlint:\n\t@$(PY) -m flake8 .\n\tblack --check .\n\tpip install mypy\n\t# pylint .\n",
      },
      { ["a.py"] = "|flake8" },
    },
    ["a mention inside another shell, or after an unknown interpreter"] = {
      {
        justfile = "lint:\n  nix-shell --pure --run 'shellcheck *.sh'\n",
        ["tox.ini"] = "[testenv]\ncommands = {envpython} -m flake8",
      },
      { ["a.sh"] = "|shellcheck", ["a.py"] = "|flake8" },
    },
    ["an image from any registry"] = {
      { [CI] = workflow("uses: docker://mirror.example/rhysd/actionlint:1.7") },
      { [".github/workflows/a.yml"] = "|actionlint" },
    },
    ["no config that switches its checks off"] = {
      { ["pyproject.toml"] = '[tool.pyright]\ntypeCheckingMode = "off"', ["a/pyrightconfig.json"] = "{}" },
      { ["a.py"] = "|", ["a/a.py"] = "|pyright" },
    },
    ["Checkstyle's config"] = {
      { ["config/checkstyle/checkstyle.xml"] = "" },
      { ["src/A.java"] = "|checkstyle" },
    },
    ["no flags of a call for a special purpose"] = {
      {
        Makefile = "a:\n\truff check --select I .\n\truff check .\n\tprettier --no-semi -w NEWS.md\n\tuv run pytest t/mypy",
        [".prettierrc"] = "",
      },
      { ["a.py"] = "|ruff", ["a.js"] = "prettier|" },
    },
    ["a mention below a config"] = {
      { [CI] = workflow("run: flake8"), ["ruff.toml"] = "[format]" },
      { ["a.py"] = "ruff_format|ruff" },
    },
    ["the config that CI bears out"] = {
      {
        [CI] = workflow("run: black --check src && ruff check"),
        ["pyproject.toml"] = "[tool.black]\n[tool.ruff.format]",
      },
      { ["src/a.py"] = "black|ruff", ["a.py"] = "|ruff" },
    },
    ["a config that others read too, only beside a mention"] = {
      { [".editorconfig"] = "[*]\nindent_style = space", ["a/Makefile"] = "a:\n\tshfmt -d ." },
      { ["a/a.sh"] = "shfmt|", ["a.sh"] = "|" },
    },
    ["CI above what pre-commit keeps from its own hooks"] = {
      {
        [CI] = workflow("run: cargo fmt --check"),
        [".pre-commit-config.yaml"] = project.pre_commit("exclude: ^t/", "id: typos"),
      },
      { ["t/a.rs"] = "rustfmt|", ["t/a.go"] = "|" },
    },
    ["a linter that is called on one file"] = {
      { Makefile = "a:\n\tty check a.py", ["ty.toml"] = "" },
      { ["a.py"] = "|ty", ["b.py"] = "|" },
    },
    ["a cd only as far as its shell lasts"] = {
      {
        Makefile = "a:\n\tcd docs && make\n\tmypy lib\n",
        [CI] = workflow("run: (cd docs && make); flake8 lib", "run: cd $GITHUB_WORKSPACE && pylint lib"),
        ["docs/x"] = "",
      },
      { ["lib/a.py"] = "|flake8 pylint mypy", ["docs/a.py"] = "|" },
    },
    ["the paths in an action's inputs, a matrix and tox's defaults"] = {
      {
        [CI] = workflow("{uses: JohnnyMorganz/stylua-action@v4, with: {args: --check lua}}"),
        [".github/workflows/b.yml"] = "jobs:\n  a:\n    strategy: {matrix: {f: [a.sh], include: [{f: b.sh}]}}\n"
          .. "    steps:\n    - run: shellcheck ${{ matrix.f }}\n",
        ["tox.ini"] = "[testenv]\ncommands = flake8 {posargs:src}",
        ["stylua.toml"] = "",
      },
      {
        ["lua/a.lua"] = "stylua|",
        ["a.lua"] = "|",
        ["a.sh"] = "|shellcheck",
        ["b.sh"] = "|shellcheck",
        ["c.sh"] = "|",
        ["src/a/b.py"] = "|flake8",
        ["c.py"] = "|",
      },
    },
    ["no config where CI formats with a rival"] = {
      { [CI] = workflow("run: astyle src"), Makefile = "a:\n\tclang-format -i $(FILES)", [".clang-format"] = "" },
      { ["src/a.c"] = "|", ["a.c"] = "clang-format|" },
    },
    ["no .formatter.exs that only exports"] = {
      { [".formatter.exs"] = "[export: []]", ["a/.formatter.exs"] = '[inputs: ["lib/**/*.ex"]]' },
      { ["lib/a.ex"] = "|", ["a/lib/a.ex"] = "mix|", ["a/a.ex"] = "|" },
    },
    ["a convention plugin, through the build"] = {
      { ["buildSrc/src/main/kotlin/a.gradle.kts"] = 'spotless { kotlin { target("src/**/*.kt"); ktlint() } }' },
      { ["m/src/A.kt"] = "spotless_gradle|", ["m/A.kt"] = "|" },
    },
    ["an action's inputs that are named after flags"] = {
      {
        [CI] = workflow(
          "{uses: codespell-project/actions-codespell@v2, with: {skip: './old,*.txt', ignore_words_list: te}}"
        ),
      },
      { ["a.md"] = "|codespell(--ignore-words-list te)", ["old/a.md"] = "|" },
    },
    ["a linter that a hook and a task runner call on different files"] = {
      {
        [".pre-commit-config.yaml"] = project.pre_commit("", "id: mypy, files: ^src/"),
        ["tasks.py"] = 'run("mypy lib")',
        Makefile = "a:\n\tcargo xtask clippy",
        ["xtask/x"] = "",
      },
      { ["src/a.py"] = "|mypy", ["lib/a.py"] = "|mypy", ["a.py"] = "|", ["a.rs"] = "rustfmt|clippy" },
    },
    ["no corrections of a linter that CI never runs"] = {
      { [CI] = workflow("run: rake test"), [".rubocop.yml"] = "", ["a/Rakefile"] = "RuboCop::RakeTask.new" },
      { ["a.rb"] = "|rubocop", ["a/a.rb"] = "rubocop|rubocop" },
    },
    ["a script that a matrix names"] = {
      {
        [CI] = "jobs:\n  a:\n    strategy: {matrix: {s: [fmt]}}\n    steps:\n    - run: bash ci/${{ matrix.s }}\n",
        ["ci/fmt"] = "#!/bin/sh\nflake8\n",
      },
      { ["a.py"] = "|flake8" },
    },
    ["the modules that a command names"] = {
      { [CI] = workflow("run: mypy -p a.b") },
      { ["src/a/b/c.py"] = "|mypy", ["c.py"] = "|" },
    },
    ["the one of two programs for a config that CI runs"] = {
      { [CI] = workflow("run: markdownlint-cli2 ."), [".markdownlint.yml"] = "" },
      { ["a.md"] = "|markdownlint-cli2" },
    },
    ["no ruff format where only ruff check is run"] = {
      { [CI] = workflow("run: ruff check ."), ["ruff.toml"] = "" },
      { ["a.py"] = "|ruff" },
    },
    ["actions, working directories and the scripts that CI calls"] = {
      {
        [CI] = workflow(
          "uses: ludeeus/action-shellcheck@2",
          "{run: cargo +beta clippy -- -D warnings, working-directory: rs}",
          "run: ci/check"
        ),
        ["ci/check"] = '#!/bin/sh\nFILES="lib"\n${BIN}mypy $FILES\n',
      },
      {
        ["a.sh"] = "|shellcheck",
        ["rs/a.rs"] = "rustfmt|clippy",
        ["a.rs"] = "rustfmt|",
        ["lib/a.py"] = "|mypy",
        ["a.py"] = "|",
      },
    },
  })
end)

describe("auto keeps to a tool's own config:", function()
  project.each(it, {
    mypy = {
      { ["setup.cfg"] = "[mypy]\nfiles = src,\n  b.py" },
      { ["src/a.py"] = "|mypy", ["b.py"] = "|mypy", ["a.py"] = "|" },
    },
    ["mypy's packages"] = {
      { ["pyproject.toml"] = '[tool.mypy]\npackages = ["a.b"]' },
      { ["src/a/b/c.py"] = "|mypy", ["c.py"] = "|" },
    },
    pyright = {
      { ["pyrightconfig.json"] = '{ "include": ["./src"], "exclude": ["**/old"] }' },
      { ["src/a.py"] = "|pyright", ["src/old/a.py"] = "|", ["a.py"] = "|" },
    },
    tsc = {
      { ["package.json"] = '{ "scripts": { "check": "tsc" } }', ["tsconfig.json"] = '{ "include": ["src/**/*"], }' },
      { ["src/a.ts"] = "|tsc", ["a.ts"] = "|" },
    },
    ["tsc for JavaScript"] = {
      {
        ["package.json"] = '{ "scripts": { "check": "tsc" } }',
        ["a/tsconfig.json"] = '{ "compilerOptions": { "checkJs": true } }',
      },
      { ["a/a.js"] = "|tsc", ["a.js"] = "|" },
    },
    black = {
      { ["pyproject.toml"] = '[tool.black]\nextend-exclude = "/old/"' },
      { ["a.py"] = "black|", ["old/a.py"] = "|" },
    },
    rubocop = {
      { [".rubocop.yml"] = "AllCops:\n  Exclude: [bench/**/*]" },
      { ["a.rb"] = "rubocop|rubocop", ["bench/a.rb"] = "|" },
    },
    rustfmt = {
      { ["rustfmt.toml"] = 'ignore = ["old"]', ["off/rustfmt.toml"] = "disable_all_formatting = true" },
      { ["a.rs"] = "rustfmt|", ["old/a.rs"] = "|", ["off/a.rs"] = "|" },
    },
    ["golangci-lint"] = {
      {
        [".golangci.yml"] = "linters: {exclusions: {paths: [_test]}}",
        ["b.go"] = "// Code generated by x. DO NOT EDIT.\n",
      },
      { ["a.go"] = "gofmt|golangcilint", ["a_test.go"] = "gofmt|", ["b.go"] = "|" },
    },
    ["prettier's empty ranges"] = {
      { [".prettierrc"] = '{ "overrides": [{ "files": "*.md", "options": { "rangeEnd": 0 } }] }' },
      { ["a.js"] = "prettier|", ["x/a.md"] = "|" },
    },
    phpstan = {
      { ["phpstan.neon"] = "parameters:\n\tpaths:\n\t\t- src\n" },
      { ["src/a.php"] = "|phpstan", ["a.php"] = "|" },
    },
    biome = {
      { ["biome.json"] = '{ "files": { "includes": ["**", "!dist"] }, "css": { "formatter": { "enabled": false } } }' },
      { ["a.js"] = "biome|biomejs", ["dist/a.js"] = "|", ["a.css"] = "|biomejs" },
    },
    ["dprint's plugins"] = {
      { ["dprint.json"] = '{ "plugins": ["https://plugins.dprint.dev/markdown-0.1.wasm"] }', [".prettierrc"] = "" },
      { ["a.md"] = "dprint|", ["a.ts"] = "prettier|" },
    },
    ["prettier's plugins"] = {
      { [".prettierrc"] = "plugins: [prettier-plugin-astro]", [".prettierignore"] = "old" },
      { ["a.astro"] = "prettier|", ["a.svelte"] = "|", ["x/old/a.js"] = "|" },
    },
  })
end)

describe("auto never formats", function()
  project.each(it, {
    ["lock files"] = {
      { ["package.json"] = '{ "scripts": { "format": "prettier -w ." } }' },
      {
        ["package-lock.json"] = "|",
        ["a/pnpm-lock.yaml"] = "|",
        ["flake.lock"] = "|",
        ["a.min.js"] = "|",
        ["file-lock.js"] = "prettier|",
        ["block.json"] = "prettier|",
      },
    },
    ["the inputs of tests"] = {
      { ["stylua.toml"] = "" },
      {
        ["tests/data/a.lua"] = "|",
        ["src/test/x/resources/a.lua"] = "|",
        ["tests/a.lua"] = "stylua|",
        ["data/tests/a.lua"] = "stylua|",
      },
    },
    ["a sample among the tests of a project in another language"] = {
      { ["api/go.mod"] = "" },
      { ["tests/a.go"] = "|", ["tests/x/a.rs"] = "|", ["api/tests/a.go"] = "gofmt|", ["tools/a.go"] = "gofmt|" },
    },
    ["what .gitattributes marks"] = {
      {
        [".gitattributes"] = "*.pb.go linguist-generated=true\nlib/** linguist-vendored\nvendor/ours/* -linguist-vendored\n",
        ["a/.gitattributes"] = "ours.pb.go linguist-generated=false\n",
      },
      {
        ["a/b.pb.go"] = "|",
        ["a/ours.pb.go"] = "gofmt|",
        ["lib/x/a.go"] = "|",
        ["vendor/a.go"] = "|",
        ["vendor/ours/a.go"] = "gofmt|",
      },
    },
    ["a file whose header says so"] = {
      {
        ["a.go"] = "/*\nLicence.\n\n\n\n*/\n\n// Code generated by x. DO NOT EDIT.\npackage a\n",
        ["b.go"] = 'package a\n\nimport "b"\n\n// DO NOT EDIT\nvar c = "@generated"\n',
        ["a.rs"] = "// @generated\n",
        ["b.rs"] = "/* Merged from many files, so don't edit it directly. */\n",
      },
      { ["b.rs"] = "|", ["a.go"] = "|", ["b.go"] = "gofmt|", ["a.rs"] = "|" },
    },
    ["fixtures that nothing is run on"] = {
      { ["package.json"] = '{ "scripts": { "format": "prettier -w ." } }' },
      { ["testdata/a.go"] = "|", ["zlib-1.3.1/a.go"] = "|", ["fixtures/a.js"] = "prettier|" },
    },
  })
end)

describe("auto's cache", function()
  before_each(function()
    t.reset()
    require("preen").setup({ auto = true, lint_on = false })
  end)

  it("notices each change at once, for a buffer", function()
    t.open("src/a.py", "\n", { [".git/HEAD"] = "" })
    local root = vim.fs.root(0, ".git")
    local function chosen()
      return require("preen.tool.select").selectFormatters(0).choices
    end
    assert.same({}, chosen())
    for _, tool in ipairs({ "yapf", "blue", "yapf" }) do
      t.write(root .. "/.pre-commit-config.yaml", project.pre_commit("", "id: " .. tool))
      assert.same({ tool }, chosen())
    end
    vim.api.nvim_buf_set_lines(0, 0, 0, true, { "# DO NOT EDIT" })
    assert.same({}, chosen())
    vim.api.nvim_buf_set_lines(0, 0, 1, true, {})
    vim.fn.delete(root .. "/.pre-commit-config.yaml")
    t.write(root .. "/src/pyproject.toml", "[tool.black]")
    assert.same({ "black" }, chosen())
  end)

  it("notices a change to an ignore list, and to the user's ignore_lists", function()
    t.open("a.lua", "\n", { [".git/HEAD"] = "", ["stylua.toml"] = "" })
    local list = vim.fs.root(0, ".git") .. "/.styluaignore"
    local function chosen()
      return require("preen.tool.select").selectFormatters(0).choices
    end
    assert.same({ "stylua" }, chosen())
    for _, name in ipairs({ "a.lua", "other.lua", "a.lua" }) do
      t.write(list, name)
      assert.same(name == "a.lua" and {} or { "stylua" }, chosen())
    end
    require("preen").setup({ auto = true, lint_on = false, formatters = { stylua = { ignore_lists = {} } } })
    assert.same({ "stylua" }, chosen())
  end)

  it("does not wait on a pipe that has a config's name", function()
    local folder = t.project({ [".git/HEAD"] = "", ["a.go"] = "\n" })
    assert.equal(0, vim.system({ "mkfifo", folder .. "/package.json" }):wait().code)
    assert.equal("gofmt|", project.chosen(folder, "a.go"))
  end)
end)

it("auto gives an answer, and blames no bug, for evidence of any shape", function()
  math.randomseed(17)
  local keys = vim.split(
    "repos hooks id entry args files exclude types scripts lint-staged jobs run glob root uses enable formatters *",
    " "
  )
  local words =
    { "", "black", "prettier -w", "cd .. && ruff format (", "*.{a", "$(x)", "gofumpt", "npm run id", 1, true }
  local function data(depth)
    local shape, result = math.random(depth > 0 and 4 or 1), {}
    for index = 1, shape > 1 and math.random(6) or 0 do
      result[shape == 2 and index or keys[math.random(#keys)]] = data(depth - 1)
    end
    return shape > 1 and result or words[math.random(#words)]
  end
  for _ = 1, 40 do
    local files = { [".git/HEAD"] = "", ["a.py"] = "\n", ["a.js"] = "\n" }
    for _, name in ipairs({
      ".pre-commit-config.yaml",
      "lefthook.json",
      "package.json",
      ".lintstagedrc.js",
      ".golangci.json",
      "biome.json",
      CI,
    }) do
      files[name] = vim.json.encode(data(5))
    end
    files["pyproject.toml"], files[".prettierrc"] = "[tool.black]", ""
    local folder = t.project(files)
    for _, file in ipairs({ "/a.py", "/a.js" }) do
      for _, choice in ipairs(project.choices("formatter", folder .. file)) do
        assert.is_nil((choice.skipped or ""):match("%.lua:%d+.*"))
      end
    end
  end
end)
