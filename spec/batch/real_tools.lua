-- For each tool with a call for many files: a file that is in order, one that is not, and one that it cannot parse.
local PYTHON = { "a.py", "x = 1\n", "x=1\n", "x = (\n" }
local IMPORTS = { "a.py", "import os\nimport sys\n\nprint(os, sys)\n", "import sys\nimport os\n\nprint(os, sys)\n" }
local UNDEFINED = { "a.py", '"""Doc."""\n', '"""Doc."""\nprint("яя", zz)\n' }
local SCRIPT = { "a.js", "f(1);\n", "f( 1 );\n", "f(;\n" }
local DEBUGGER = { "a.js", "export const a = 1;\n", "debugger;\n" }
local GO = { "a.go", "package a\n", "package  a\n", "package a\nfunc {\n" }
local MARKDOWN = { "a.md", "# Title\n", "#  Title\n" }
local SQL = { "a.sql", "select 1\n", "select   1\n", files = { [".sqlfluff"] = "[sqlfluff]\ndialect = ansi\n" } }
local RUBY = {
  "a.rb",
  "puts 1\n",
  "puts  1\n",
  files = { [".rubocop.yml"] = "AllCops:\n  DisabledByDefault: true\nLayout/SpaceBeforeFirstArg:\n  Enabled: true\n" },
}

local function with(case, files)
  return vim.tbl_extend("force", case, { files = files })
end
local ESLINT = with(DEBUGGER, { ["eslint.config.mjs"] = 'export default [{ rules: { "no-debugger": 2 } }];\n' })

return {
  formatters = {
    biome = with(SCRIPT, { ["biome.json"] = "{}\n" }),
    black = PYTHON,
    ["clang-format"] = { "a.c", "int a;\n", "int   a;\n" },
    deno_fmt = SCRIPT,
    -- Its exit for unformatted files is 20, so the others are checked again.
    dprint = { "a.json", '{ "a": 1 }\n', '{"a":1}\n', '{"a":\n', further_starts = 1 },
    gofmt = GO,
    gofumpt = GO,
    goimports = GO,
    isort = IMPORTS,
    markdownlint = MARKDOWN,
    ["markdownlint-cli2"] = MARKDOWN,
    mdformat = MARKDOWN,
    oxfmt = SCRIPT,
    prettier = SCRIPT,
    rubocop = RUBY,
    ruff_fix = { "a.py", "x = 1\n", "import os\n\nx = 1\n" },
    ruff_format = PYTHON,
    ruff_organize_imports = IMPORTS,
    rustfmt = { "a.rs", "fn f() {}\n", "fn  f() {}\n", "fn f( {\n" },
    shfmt = { "a.sh", "echo a\n", "echo   a\n", "if\n" },
    sqlfluff = SQL,
    stylua = { "a.lua", "x = 1\n", "x=1\n", "x = = 1\n" },
    taplo = { "a.toml", "a = 1\n", "a=1\n", "a = = 1\n" },
    yapf = PYTHON,
  },
  linters = {
    biomejs = DEBUGGER,
    clangtidy = { "a.c", "int a;\n", "int a = zz;\n", files = { ["compile_flags.txt"] = "", [".clang-tidy"] = "" } },
    codespell = { "a.txt", "the\n", "я teh\n" },
    cppcheck = { "a.c", "int a;\n", "void f(void) { int a[1]; a[2] = 0; }\n" },
    cspell = { "a.txt", "the\n", "the wrold\n" },
    eslint = ESLINT,
    eslint_d = ESLINT,
    flake8 = UNDEFINED,
    luacheck = { "a.lua", "return 1\n", "return zz\n" },
    markdownlint = MARKDOWN,
    ["markdownlint-cli2"] = MARKDOWN,
    mypy = UNDEFINED,
    oxlint = DEBUGGER,
    phpcs = {
      "a.php",
      "<?php\n$a = true;\n",
      "<?php\n$a = TRUE;\n",
      files = { ["phpcs.xml"] = '<ruleset name="x"><rule ref="Generic.PHP.LowerCaseConstant"/></ruleset>' },
    },
    pylint = with(UNDEFINED, { [".pylintrc"] = "[MESSAGES CONTROL]\ndisable=C\n" }),
    pyright = with(UNDEFINED, { ["pyrightconfig.json"] = "{}\n" }),
    rubocop = RUBY,
    ruff = UNDEFINED,
    shellcheck = { "a.sh", "#!/bin/sh\n", "#!/bin/sh\necho я $1\n" },
    sqlfluff = SQL,
    stylelint = {
      "a.css",
      "a { top: 0 }\n",
      "a {}\n",
      files = { [".stylelintrc.json"] = '{ "rules": { "block-no-empty": true } }\n' },
    },
    ty = with(UNDEFINED, { ["ty.toml"] = "" }),
    yamllint = { "a.yaml", "---\na: 1\n", "---\na: yes\n" },
  },
}
