-- Needs PyPI and user namespaces, so it runs under `make test-tools TOOLS=launcher`.
local actions = require("spec.support.actions")
local install = require("spec.support.install")
local samples = require("spec.catalog.samples")
local t = require("spec.support")
local tools = require("spec.support.tools")

if vim.env.PREEN_SAMPLES ~= "run" or (#samples.CHOSEN > 0 and not vim.list_contains(samples.CHOSEN, "launcher")) then
  return
end

local REPOSITORY = { [".git/HEAD"] = "ref: refs/heads/main\n", [".git/objects/.keep"] = "", [".git/refs/.keep"] = "" }

local function project(files)
  return t.project(vim.tbl_extend("error", REPOSITORY, files))
end

local function runs()
  return require("preen.report.history").recentRuns
end

local function cli(folder, options, ...)
  local config = t.project({ ["init.lua"] = ("return %s"):format(vim.inspect(options)) })
  local argv = vim.list_extend({ t.root .. "/bin/preen" }, { ... })
  vim.list_extend(argv, { "--config", config .. "/init.lua", "." })
  local result = vim.system(argv, { cwd = folder, env = { PREEN_NVIM = vim.v.progpath } }):wait(120000)
  return { result.code, result.stdout }
end

describe("uv run", function()
  local preen, folder, options
  before_each(function()
    t.reset()
    tools.use("git")
    vim.env.PATH = install.bin({ pypi = { "uv==0.13.8" } }) .. ":" .. vim.env.PATH
    folder = project({
      ["api/pyproject.toml"] = '[project]\nname = "api"\nversion = "1"\nrequires-python = ">=3.10"\n'
        .. 'dependencies = ["ruff==0.12.0", "black==25.1.0"]\n',
      ["api/src/a.py"] = "import os\nx=1\ny=2\n",
    })
    options = {
      launcher = { "uv", "run", "--quiet", "--system-certs" },
      formatters_by_ft = { python = { "black" } },
      linters_by_ft = { python = { "ruff" } },
      format_on_save = { timeout_ms = 120000 },
    }
    preen = require("preen")
    preen.setup(options)
    t.edit(folder .. "/api/src/a.py")
  end)

  it("installs nothing for a file that is only viewed, and formats and lints on save", function()
    t.wait(function()
      return t.noticed():find("held back") ~= nil
    end)
    assert.same({ "pyproject.toml", "src" }, t.files_in(folder .. "/api"))
    vim.cmd("silent write")
    assert.equal("import os\n\nx = 1\ny = 2\n", t.read(folder .. "/api/src/a.py"))
    assert.equal("os", t.underlined(t.lint()[1]))
  end)

  it("formats a range with the flag that the project's version has", function()
    t.format({ range = { start = { 3, 0 }, ["end"] = { 3, 2 } }, timeout_ms = 120000 })
    assert.same({ "x=1", "y = 2" }, vim.list_slice(t.lines(), #t.lines() - 1))
    assert.matches("uv run .* black .*%-%-line%-ranges", runs()[1].commandLine)
  end)

  it("runs over a folder", function()
    assert.same({ 0, "formatted: api/src/a.py\n" }, cli(folder, options, "format"))
    assert.matches("^api/src/a.py:1:8: .*F401", cli(folder, options, "lint")[2])
  end)
end)

describe("bubblewrap, with the project only at /mnt,", function()
  local preen, folder, options
  before_each(function()
    t.reset()
    tools.use("git", "ruff", "shellcheck", "stylua", "black", "eslint")
    vim.env.PATH = install.bin({ debian = { "bubblewrap" }, suite = "bookworm" }) .. ":" .. vim.env.PATH
    folder = project({
      ["ruff.toml"] = 'lint.select = ["F"]\nformat.quote-style = "single"\n',
      ["eslint.config.js"] = "module.exports = [{ rules: { quotes: 1 } }];\n",
      ["src/я b.py"] = 'import os\nx="a"\ny="b"\n',
      ["src/c.py"] = 'import re\nz="c"\n',
      ["src/d.js"] = "f('/mnt/src/c.py');\n",
    })
    -- The recipe itself, with the project's first path covered up.
    local recipe = t.read("docs/recipes.md"):match('```lua\n([^`]-"bwrap".-)```')
    local environment = {
      require = function()
        return {
          setup = function(given)
            options = given
          end,
        }
      end,
    }
    setfenv(assert(loadstring(recipe)), environment)()
    table.insert(options.launcher, #options.launcher, "--tmpfs")
    table.insert(options.launcher, #options.launcher, "$ROOT")
    options.formatters_by_ft = { python = { "ruff_format" } }
    options.linters_by_ft = { python = { "ruff" } }
    preen = require("preen")
    preen.setup(options)
    t.edit(folder .. "/src/я b.py")
  end)

  it("hides the first path", function()
    assert.matches("No such file", t.format_with({ command = "cat", args = { "$FILENAME" }, path_map = false }).err)
  end)

  it("formats with the project's config, whole and by range", function()
    t.format({ range = { start = { 3, 0 }, ["end"] = { 3, 4 } } })
    assert.same({ 'x="a"', "y = 'b'" }, vim.list_slice(t.lines(), #t.lines() - 1))
    t.format()
    assert.equal("import os\n\nx = 'a'\ny = 'b'\n", t.text())
  end)

  it("lints and fixes", function()
    assert.equal("os", t.underlined(t.lint()[1]))
    actions.pick("Remove unused import")
    assert.equal('x="a"\ny="b"\n', t.text())
  end)

  it("leaves a path in the text of a fix as it is", function()
    t.edit(folder .. "/src/d.js")
    vim.cmd("Preen trust")
    assert.equal(1, #t.lint("eslint"))
    actions.pick("doublequote")
    assert.equal('f("/mnt/src/c.py");\n', t.text())
  end)

  it("uses temporary copies, beside the file if temp_dir is out of sight", function()
    preen.setup({ temp_dir = t.project({}) })
    preen.linters.ruff = { args = { "check", "--output-format=json", "$FILENAME" }, stdin = false, temp_file = true }
    vim.fn.setline(1, "import sys")
    assert.equal("sys", t.underlined(t.lint()[1]))
    assert.same({ did_edit = true }, t.format_with({ command = "black", args = { "-q", "$FILENAME" }, stdin = false }))
    assert.equal('import sys\n\nx = "a"\ny = "b"\n', t.text())
    assert.same({ "c.py", "d.js", "я b.py" }, t.files_in(folder .. "/src"))
  end)

  it("ends the tool on a timeout", function()
    local beat = { command = "sh", args = { "-c", "while :; do echo >>/mnt/beats; sleep 0.05; done" } }
    assert.matches("timed out", t.format_with(beat, { timeout_ms = 3000 }).err)
    t.wait(function()
      local before = t.read(folder .. "/beats")
      vim.wait(1000)
      return t.read(folder .. "/beats") == before
    end, "the tool to end")
  end)

  it("formats ahead, so that the save runs nothing", function()
    preen.setup({ format_on_save = { timeout_ms = 60000 }, format_ahead = true, lint_on = false })
    local function formats()
      return #vim.tbl_filter(function(run)
        return run.tool == "ruff_format"
      end, runs())
    end
    vim.fn.setline(1, "w=0")
    vim.api.nvim_exec_autocmds("TextChanged", {})
    t.wait(function()
      return formats() == 1
    end)
    vim.cmd("silent write")
    assert.same({ "w = 0\nx = 'a'\ny = 'b'\n", 1 }, { t.read(folder .. "/src/я b.py"), formats() })
  end)

  it("checks the whole project, and shows the findings in each buffer", function()
    preen.linters.ruff = { scope = "project", stdin = false, args = { "check", "--output-format=json" } }
    local other = t.edit(folder .. "/src/c.py")
    t.edit(folder .. "/src/я b.py")
    t.lint()
    t.wait(function()
      return #vim.diagnostic.get(other) > 0 and #vim.diagnostic.get(0) > 0
    end)
    assert.same({ "re", "os" }, { t.underlined(vim.diagnostic.get(other)[1]), t.underlined(vim.diagnostic.get(0)[1]) })
  end)

  it("runs over a package's folder though the launcher always starts at the root", function()
    t.write(folder .. "/lib/ruff.toml", "")
    t.write(folder .. "/lib/src/c.py", 'z="lib"\n')
    options.launcher = vim.tbl_map(function(word)
      return word == "$CWD" and "/mnt" or word
    end, options.launcher)
    assert.equal(0, cli(folder .. "/lib", options, "format")[1])
    assert.same(
      { 'z = "lib"\n', 'import re\nz="c"\n' },
      { t.read(folder .. "/lib/src/c.py"), t.read(folder .. "/src/c.py") }
    )
  end)

  it("runs over a folder", function()
    local lint = cli(folder, options, "lint")
    assert.matches("^src/c.py:1:8: .*F401.*\nsrc/я b.py:1:8: .*F401", lint[2])
    assert.same({ 0, "formatted: src/c.py\nformatted: src/я b.py\n" }, cli(folder, options, "format"))
    assert.equal("import re\n\nz = 'c'\n", t.read(folder .. "/src/c.py"))
  end)
end)
