local t = require("spec.support")
local tools = require("spec.support.tools")

--- Why a built-in formatter is skipped for a file, with a stand-in that is never started for its program.
local function reason(name, file, files, override)
  local _, _, folder = t.open(file, "", vim.tbl_extend("error", files, { [".git/HEAD"] = "" }))
  vim.fn.chdir(folder)
  require("preen").setup({ trust = false })
  require("preen").formatters[name] = vim.tbl_extend("error", { command = "sh" }, override or {})
  return require("preen").get_formatter_info(name).available_msg
end

local LISTS = {
  { "prettier", ".prettierignore", "*.js\n!keep.js\n", "a/b.js", "a/keep.js" },
  { "prettier", ".prettierignore", "\239\187\191/gen\r\n[\r\n", "gen/a.js", "src/gen/a.js" },
  { "yapf", ".yapfignore", "# a.py\ngen/*.py\n", "gen/deep/a.py", "a.py" },
  { "black", "pyproject.toml", "[tool.black]\nextend_exclude = '''\n^/gen/ # made\n'''\n", "gen/a.py", "a/gen/a.py" },
  { "isort", "setup.cfg", "[tool:isort]\nskip =\n  one.py,\n  gen\n", "a/gen/a.py", "a/general.py" },
  { "codespell", ".codespellrc", "[codespell]\nskip = ./top.txt,*.svg\n", "top.txt", "a/top.txt" },
  { "deno_fmt", "deno.jsonc", '// c\n{ "fmt": { "exclude": ["gen/", "!gen/k.ts"], } }', "gen/a.ts", "gen/k.ts" },
  { "biome", "biome.json", '{ "files": { "includes": ["**", "!!**/{gen,dist}"] } }', "a/dist/a.js", "a/b.js" },
  { "shfmt", ".editorconfig", "[gen/**]\nignore = true\n[k.sh]\nignore = false\n", "gen/a/b.sh", "gen/k.sh" },
  {
    "phpcbf",
    "phpcs.xml",
    '<exclude-pattern>*/gen/*</exclude-pattern><rule ref="A"><exclude-pattern>a.php</exclude-pattern></rule>',
    "gen/b.php",
    "a.php",
  },
}

describe("an ignore list", function()
  before_each(t.reset)

  for _, case in ipairs(LISTS) do
    local name, list, text, ignored, kept = unpack(case)
    it(("of %s in %s excludes %s, and not %s"):format(name, list, ignored, kept), function()
      assert.equal(list .. " excludes the file", reason(name, ignored, { [list] = text }))
      assert.is_nil(reason(name, kept, { [list] = text }))
    end)
  end

  it("counts above a package's config, but not above the repository", function()
    local files = { [".prettierignore"] = "a.js\n", ["pkg/.prettierrc"] = "{}", ["other/.git/HEAD"] = "" }
    assert.equal(".prettierignore excludes the file", reason("prettier", "pkg/a.js", files))
    assert.is_nil(reason("prettier", "other/a.js", files))
  end)

  it("gives way to the user's flag, or to an empty ignore_lists", function()
    local files = { [".prettierignore"] = "a.js\n" }
    assert.is_nil(reason("prettier", "a.js", files, { prepend_args = { "--ignore-path=none" } }))
    assert.is_nil(reason("prettier", "a.js", files, { ignore_lists = {} }))
  end)

  it("is read again when it changes", function()
    assert.is_string(reason("prettier", "a.js", { [".prettierignore"] = "a.js\n" }))
    t.write(".prettierignore", "other.js\n")
    assert.is_true(require("preen").get_formatter_info("prettier").available)
  end)

  it("stops a formatter if a pattern cannot be read, and leaves a broken config to the tool", function()
    local unreadable = reason("black", "a.py", { ["pyproject.toml"] = "[tool.black]\nexclude = '(a)\\1'\n" })
    assert.matches("cannot be read.*ignore_lists", unreadable)
    assert.is_nil(reason("black", "a.py", { ["pyproject.toml"] = "[tool.black\nexclude = a.py\n" }))
  end)

  it("settles the file: no alternative runs, nothing fails, and :PreenInfo says why", function()
    tools.use("shfmt")
    t.open("a.sh", "a   b\n", { [".editorconfig"] = "[*]\nignore = true\n" })
    require("preen").setup({
      formatters = { other = { command = "tr", args = { "a", "b" } } },
      formatters_by_ft = { sh = { "shfmt", "other", stop_after_first = true } },
    })
    assert.same({ did_edit = false }, t.format())
    assert.same({ "a   b\n", "" }, { t.text(), t.noticed() })
    vim.cmd("PreenInfo")
    assert.matches(".editorconfig excludes the file", t.text(), 1, true)
  end)

  it("withdraws a linter's findings once it names the file", function()
    tools.use("luacheck")
    local _, _, folder = t.open("a.lua", "print(missing)\n")
    require("preen").setup({ trust = false })
    assert.equal(1, #t.lint("luacheck"))
    t.write(folder .. "/.luacheckrc", 'exclude_files = { "a.lua" }\n')
    assert.same({ {}, "" }, { t.lint("luacheck"), t.noticed() })
  end)

  describe("leaves the code blocks of a file alone", function()
    local BLOCK = "```sh\na   b\n```\n"

    local function formatted(files, by_filetype)
      tools.use("shfmt")
      t.open("a.md", BLOCK, files)
      require("preen").setup({ formatters_by_ft = vim.tbl_extend("error", { sh = { "shfmt" } }, by_filetype) })
      assert.is_nil(t.format({ formatters = { "injected" } }).err)
      return t.text()
    end

    it("that the block's formatter excludes", function()
      assert.equal(BLOCK, formatted({ [".editorconfig"] = "[a.md]\nignore = true\n" }, {}))
    end)

    it("that a formatter of such files excludes", function()
      assert.equal(BLOCK, formatted({ [".prettierignore"] = "a.md\n" }, { json = { "prettier" } }))
      assert.equal("```sh\na b\n```\n", formatted({ [".prettierignore"] = "b.md\n" }, { json = { "prettier" } }))
    end)
  end)
end)
