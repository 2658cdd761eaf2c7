local t = require("spec.support")
local tools = require("spec.support.tools")

describe("bin/preen", function()
  local folder
  local function preen(...)
    local options = { cwd = folder, env = { PREEN_NVIM = vim.v.progpath } }
    local result = vim.system({ t.root .. "/bin/preen", ... }, options):wait(60000)
    -- Without the summary, which has a test of its own.
    return { result.code, result.stdout, (result.stderr:gsub("preen: [^:\n]*%d+ files?[^:\n]*\n$", "")) }
  end
  before_each(function()
    t.reset()
    tools.use("git", "stylua", "shellcheck")
    folder = t.project({
      [".git/HEAD"] = "ref: refs/heads/main\n",
      [".git/objects/.keep"] = "",
      [".git/refs/.keep"] = "",
      [".shellcheckrc"] = "",
      ["stylua.toml"] = "",
      ["src/a.lua"] = "x=1\n",
      ["src/a b.sh"] = "#!/bin/sh\necho я $1\n",
    })
  end)

  it("checks, shows and formats, with the tools that the project chooses", function()
    assert.same({ 1, "not formatted: src/a.lua\n", "" }, preen("format", "--check", "."))
    assert.same(
      { 1, "--- a/src/a.lua\n+++ b/src/a.lua\n@@ -1 +1 @@\n-x=1\n+x = 1\n", "" },
      preen("format", "--diff", "src")
    )
    assert.equal("x=1\n", t.read(folder .. "/src/a.lua"))
    assert.same({ 0, "formatted: src/a.lua\n", "" }, preen("format", "--jobs=1", "--", "src/a.lua"))
    assert.same({ 0, "", "" }, preen("format", "--check", "."))
  end)

  it("prints findings as lines or JSON", function()
    assert.same(
      { 1, "src/a b.sh:2:9: info: Double quote to prevent globbing and word splitting. [SC2086]\n", "" },
      preen("lint", ".")
    )
    local found = vim.json.decode(preen("lint", "--json", ".")[2])[1]
    assert.same(
      { "src/a b.sh", 2, 9, 11, "SC2086" },
      { found.file, found.line, found.column, found.end_column, found.code }
    )
  end)

  it("says so when no tool applies", function()
    local result = preen("lint", "--json", "src/a.lua")
    assert.same({ 0, "[]\n" }, { result[1], result[2] })
    assert.matches("no linter applies to these files", result[3])
  end)

  it("counts a missing final newline, unless .editorconfig wants none or the tool ignores the file", function()
    t.write(folder .. "/src/a.lua", "x = 1")
    assert.matches("-x = 1\n\\ No newline at end of file\n+x = 1\n", preen("format", "--diff", "src")[2], 1, true)
    t.write(folder .. "/.editorconfig", "[*]\ninsert_final_newline = false\n")
    assert.same({ 0, "", "" }, preen("format", "--check", "src"))
    os.remove(folder .. "/.editorconfig")
    t.write(folder .. "/.styluaignore", "src/a.lua\n")
    assert.same({ 0, "", "" }, preen("format", "--check", "src"))
    os.remove(folder .. "/.styluaignore")
    preen("format", "src")
    assert.equal("x = 1\n", t.read(folder .. "/src/a.lua"))
  end)

  it("takes the indent from .editorconfig and the filetype from a modeline, and keeps the line ends", function()
    t.write(folder .. "/.editorconfig", "[*]\nindent_size = 3\nend_of_line = lf\n")
    t.write(folder .. "/notes", "# vim: ft=mine\r\n")
    t.write(
      folder .. "/ci.lua",
      [[vim.o.modeline = true -- off for root
        return { formatters_by_ft = { mine = { "width" } },
        formatters = { width = { command = "echo", args = function(_, ctx) return { ctx.shiftwidth } end } } }]]
    )
    preen("format", "--config", "ci.lua", "notes")
    assert.equal("3\r\n", t.read(folder .. "/notes"))
  end)

  it("prints a diff that git can apply to a CRLF file", function()
    t.write(folder .. "/src/a.lua", "x=1\r\ny = 2\r\n")
    local diff = preen("format", "--diff", "src")[2]
    assert.equal(0, vim.system({ "git", "apply" }, { cwd = folder, stdin = diff }):wait().code)
    assert.equal("x = 1\r\ny = 2\r\n", t.read(folder .. "/src/a.lua"))
  end)

  it("takes the table for setup() from --config", function()
    t.write(
      folder .. "/ci.lua",
      "return { formatters_by_ft = { sh = { { 'absent', 'upper' } } }, formatters = { absent = { command = 'no-such-program' }, upper = { command = 'tr', args = { 'a-z', 'A-Z' } } } }"
    )
    assert.same({ 0, "formatted: src/a b.sh\n", "" }, preen("format", "--config", "ci.lua", "src"))
  end)

  it("holds back the project's own code without --trust", function()
    t.write(folder .. "/.prettierrc", "")
    t.write(folder .. "/a.js", "a\n")
    t.write(folder .. "/node_modules/.bin/prettier", "#!/bin/sh\ncat\n")
    assert.same(
      { 2, "", "preen: prettier is held back: it is the project's own copy; allow it with --trust\n" },
      preen("format", "a.js")
    )
    assert.same({ 0, "", "" }, preen("format", "--trust", "a.js"))
  end)

  for message, case in pairs({
    ['did you mean "format"'] = { { "fromat", "." } },
    ['did you mean "--check"'] = { { "format", "--chekc", "." } },
    ["needs --stdin-filename"] = { { "lint", "-" } },
    ["needs one of text, json"] = { { "lint", "--format", "xml" } },
    ["cannot go with --fix"] = { { "lint", "--staged", "--fix" } },
    ["nowhere does not exist"] = { { "lint", "nowhere" } },
    ["--config: cannot open"] = { { "lint", "--config", "absent.lua", "." } },
    ["must return the table"] = { { "lint", "--config", "x.lua", "." }, "" },
    ["auto: expected true or false"] = { { "lint", "--config", "x.lua", "." }, "return { auto = 1 }" },
    ["x.lua: stylua failed: "] = { { "format", "x.lua" }, "x = = 1" },
    ["stylua cannot run"] = {
      { "format", "--config", "x.lua", "src" },
      "return { auto = true, formatters = { stylua = { command = 'no-such-program' } } }",
    },
  }) do
    it("exits with 2 and says: " .. message, function()
      t.write(folder .. "/x.lua", case[2] or "")
      local result = preen(unpack(case[1]))
      assert.equal(2, result[1])
      assert.matches(message, result[3], 1, true)
    end)
  end
end)
