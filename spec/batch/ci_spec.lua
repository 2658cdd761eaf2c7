local t = require("spec.support")
local tools = require("spec.support.tools")

describe("bin/preen in CI", function()
  local folder
  local function run(words, stdin)
    local options = { cwd = folder, env = { PREEN_NVIM = vim.v.progpath }, stdin = stdin }
    return vim.system({ t.root .. "/bin/preen", unpack(vim.split(words, " ")) }, options):wait(60000)
  end
  local function git(...)
    assert.equal(0, vim.system({ "git", ... }, { cwd = folder }):wait().code)
  end
  local function write(name, text)
    t.write(folder .. "/" .. name, text)
  end
  before_each(function()
    t.reset()
    tools.use("git", "ruff")
    folder = t.project({
      ["ruff.toml"] = '[format]\n[lint]\nselect = ["F"]\n',
      ["a.py"] = "x=1\n",
      ["lib/b.py"] = 'import os\n\nprint("яя", zz)\n',
    })
    git("init")
  end)

  it("takes the current folder, leaves out what is excluded, and sums up", function()
    local result = run("format --check")
    assert.same(
      { 1, "not formatted: a.py\n", "preen: 1 of 2 files not formatted\n" },
      { result.code, result.stdout, result.stderr }
    )
    assert.equal(0, run("format --check --exclude a.*").code)
    assert.equal("preen: 0 findings in 1 file\n", run("lint --exclude=lib/").stderr)
  end)

  it("names its version", function()
    assert.matches("^preen scm%-1.*, Neovim 0%.%d+", run("--version").stdout)
  end)

  it("filters standard input, and hands back what it cannot format", function()
    local words = "format - --stdin-filename new/c.py"
    assert.equal("y = 2\r\n", run(words, "y=2\r\n").stdout)
    local broken = run(words, "y=(\n")
    assert.same({ 2, "y=(\n" }, { broken.code, broken.stdout })
    assert.equal("as  it is", run("format - --stdin-filename a.unknown", "as  it is").stdout)
    assert.matches("^a.py:1:1: error: .*F821", run("lint - --stdin-filename a.py", "zz\n").stdout)
    assert.equal("x = 1\n", run("lint --fix - --stdin-filename a.py", "import os\nx = 1\n").stdout)
    assert.equal("x=1\n", t.read(folder .. "/a.py"))
  end)

  it("checks the staged text and not the file", function()
    git("add", "a.py")
    write("a.py", "x = 1\n")
    assert.equal("not formatted: a.py\n", run("format --staged").stdout)
    git("add", "a.py")
    write("a.py", "x=zz\n")
    assert.same(
      { 0, 0, "x=zz\n" },
      { run("format --staged").code, run("lint --staged").code, t.read(folder .. "/a.py") }
    )
  end)

  it("fixes, and reports what is left", function()
    local result = run("lint --fix")
    assert.same({ 1, "preen: fixed 1 file; 1 finding in 2 files\n" }, { result.code, result.stderr })
    assert.matches("^lib/b.py:2:15: error: [^\n]*F821%]\n$", result.stdout)
    assert.equal('\nprint("яя", zz)\n', t.read(folder .. "/lib/b.py"))
  end)

  it("escapes names and messages for each report, and counts characters where that is asked", function()
    write(
      "c.lua",
      [[return { linters_by_ft = { text = { "mine" } }, linters = { mine = { source = "other", lint = function()
      return { { line = 1, column = 4, end_column = 6, code = "R1", message = "50%\27[2J\194\155 a\nb" } } end } } }]]
    )
    write("a,b: \27é.txt", "я ab\n")
    local function report(name)
      return run("lint --config c.lua --format " .. name).stdout
    end
    assert.equal("a,b: \\x1bé.txt:1:4: warning: 50%\\x1b[2J\\x9b a b [R1]\n", report("text"))
    assert.equal(
      "::warning file=a%2Cb%3A \\x1bé.txt,line=1,endLine=1,col=3,endColumn=5,title=mine (R1)::50%25\\x1b[2J\\x9b a%0Ab\n",
      report("github")
    )
    local json, sarif = report("json"), report("sarif")
    assert.is_nil((json .. sarif):find("[\27\155]"))
    local item, first = vim.json.decode(json)[1], vim.json.decode(sarif).runs[1]
    assert.same({ "a,b: \27é.txt", "mine", "50%\27[2J\194\155 a\nb" }, { item.file, item.linter, item.message })
    assert.same({
      artifactLocation = { uri = "a%2Cb%3A%20%1B%C3%A9.txt" },
      region = { startLine = 1, startColumn = 3, endLine = 1, endColumn = 5 },
    }, first.results[1].locations[1].physicalLocation)
    assert.same({ "mine", "R1" }, { first.tool.driver.name, first.results[1].ruleId })
  end)

  it("says once that a config is broken, and stops asking", function()
    write("ruff.toml", "bogus = 1\n")
    for number = 1, 30 do
      write(number .. ".py", "x = 1\n")
    end
    local result = run("lint")
    assert.equal(2, result.code)
    assert.matches(
      "^preen: [^\n]* and 29 more: ruff failed: [^\n]*unknown field `bogus`\npreen: [^\n]*1 problem\n$",
      result.stderr
    )
  end)

  it("keeps to the tool's excludes, also where a package has a config of its own", function()
    write("ruff.toml", 'extend-exclude = ["vendor"]\n[format]\n')
    write("vendor/pkg/ruff.toml", "[format]\n")
    write("vendor/pkg/c.py", "x=1\n")
    write("c.lua", 'return { formatters_by_ft = { python = { "ruff_format" } } }')
    assert.equal("formatted: a.py\n", run("format --config c.lua").stdout)
  end)

  it("keeps a chain's order, and the line ends of a file that the tool would change", function()
    write("ruff.toml", '[format]\nline-ending = "lf"\n[lint]\nselect = ["F401"]\n')
    write("c.lua", 'return { formatters_by_ft = { python = { "ruff_fix", "ruff_format" } } }')
    write("a.py", "import os\n\nx = 1\n")
    write("crlf.py", "x=1\r\n")
    run("format --config c.lua")
    local texts = vim.tbl_map(function(name)
      return t.read(folder .. "/" .. name)
    end, { "a.py", "lib/b.py", "crlf.py" })
    assert.same({ "x = 1\n", 'print("яя", zz)\n', "x = 1\r\n" }, texts)
  end)

  it("splits a list of files that is too long for one command", function()
    tools.use("shfmt")
    for number = 1, 700 do
      write(("%s%d.sh"):format(("n"):rep(200), number), "echo   a\n")
    end
    write("c.lua", 'return { formatters_by_ft = { sh = { "shfmt" } } }')
    assert.equal("preen: formatted 700 of 700 files\n", run("format --config c.lua").stderr)
  end)

  it("takes back what a tool wrote if that cannot be accepted", function()
    local tool = t.script(
      [[case $1 in --check) shift; printf '%s\n' "$@"; exit 1;; --write) shift; for f; do : >"$f"; done;; esac]]
    )
    write(
      "c.lua",
      ([[return { formatters_by_ft = { python = { "mine" } }, formatters = { mine = { command = %q,
      paths = { args = { "--check" }, changed = { "^(.+)$" }, write_args = { "--write" } } } } }]]):format(tool)
    )
    local result = run("format --config c.lua")
    assert.matches("gave no text", result.stderr)
    assert.same({ 2, "x=1\n" }, { result.code, t.read(folder .. "/a.py") })
  end)

  it("ends a daemon that it started, and no other", function()
    local tool = t.script([[case $1 in status) [ -e on ] || echo absent;; stop) rm on;; *) touch on; cat;; esac]])
    write(
      "c.lua",
      ([[return { formatters_by_ft = { python = { "mine" } }, formatters = { mine = { command = %q,
      daemon = { status = { "status" }, absent = "absent", stop = { "stop" } } } } }]]):format(tool)
    )
    run("format --config c.lua")
    assert.is_nil(vim.uv.fs_stat(folder .. "/on"))
    write("on", "")
    run("format --config c.lua")
    assert.is_not_nil(vim.uv.fs_stat(folder .. "/on"))
  end)
end)
