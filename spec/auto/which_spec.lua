local project = require("spec.auto.project")
local t = require("spec.support")
local tools = require("spec.support.tools")

describe("what auto chose", function()
  local folder
  local function preen(...)
    local options = { cwd = folder, env = { PREEN_NVIM = vim.v.progpath } }
    return vim.system({ t.root .. "/bin/preen", ... }, options):wait(60000)
  end
  before_each(function()
    t.reset()
    tools.use("git", "stylua", "prettier", "shellcheck")
    folder = t.project({
      [".pre-commit-config.yaml"] = project.pre_commit(
        "",
        "id: stylua, exclude: ^raw, args: [--quote-style, ForceSingle]",
        "id: prettier, files: \\.js$, args: [--config, ci.cjs]",
        "id: shellcheck, exclude: ^raw, args: [-e, SC2086]",
        "id: swiftformat"
      ),
      ["ci.cjs"] = "module.exports = { semi: false };\n",
      ["a.js"] = "a;\n",
      ["a.lua"] = 'x="a"\n',
      ["b.lua"] = "-- DO NOT EDIT\nx=1\n",
      ["raw.lua"] = "x=1\n",
      ["a.sh"] = "#!/bin/sh\necho $1\n",
      ["raw.sh"] = "echo $(\n",
    })
    vim.system({ "git", "init", "-q", folder }):wait()
  end)

  it("is shown by preen which, as text", function()
    assert.equal(
      "a.lua\n  format stylua: ready; .pre-commit-config.yaml runs it, with --quote-style ForceSingle\n"
        .. "raw.lua\n  format stylua: skipped; .pre-commit-config.yaml excludes the file (^raw)\n",
      preen("which", "a.lua", "raw.lua").stdout
    )
    assert.equal('x="a"\n', t.read(folder .. "/a.lua"))
    assert.equal(2, preen("which", "absent.lua").code)
  end)

  it("and as JSON, installed or not", function()
    t.write(folder .. "/a.swift", "\n")
    t.write(folder .. "/a.bin", "\0")
    local run = preen("which", "--json", "a.bin", "a.js", "a.swift", "raw.sh")
    local binary, script, swift, shell = unpack(vim.json.decode(run.stdout))
    assert.same({ 0, { file = "a.bin", formatters = {}, linters = {} } }, { run.code, binary })
    assert.same({
      name = "prettier",
      state = "held",
      reason = "it runs project code; allow it with --trust",
      evidence = ".pre-commit-config.yaml",
    }, script.formatters[1])
    assert.equal(vim.fn.executable("swiftformat") == 1 and "ready" or "missing", swift.formatters[1].state)
    assert.same({ "shellcheck", "skipped" }, { shell.linters[1].name, shell.linters[1].state })
  end)

  it("is what runs over a folder, with the project's flags", function()
    assert.equal(
      "formatted: a.js\nformatted: a.lua\n",
      preen("format", "--trust", "--jobs=1", "a.js").stdout .. preen("format", "--trust").stdout
    )
    local texts = vim.tbl_map(function(name)
      return t.read(folder .. "/" .. name)
    end, { "a.js", "a.lua", "b.lua", "raw.lua" })
    assert.same({ "a\n", "x = 'a'\n", "-- DO NOT EDIT\nx=1\n", "x=1\n" }, texts)
    local linted = preen("lint")
    assert.same({ 0, "" }, { linted.code, linted.stdout })
  end)

  it("fails a run for want of a tool only where that tool is required", function()
    t.write(
      folder .. "/absent.lua",
      'return { auto = true, linters = { codespell = { command = "absent" }, selene = { command = "absent" } } }'
    )
    t.write(folder .. "/.codespellrc", "")
    local run = preen("lint", "--config", "absent.lua", "a.lua")
    assert.equal(0, run.code)
    assert.matches("warning: codespell cannot run", run.stderr)
    t.write(folder .. "/selene.toml", "")
    assert.equal(2, preen("lint", "--config", "absent.lua", "a.lua").code)
    run = preen("format", "--check", "a.js")
    assert.equal(0, run.code)
    assert.matches("warning: prettier is held back", run.stderr)
  end)

  it("leaves an excluded buffer alone, and :PreenInfo says why", function()
    require("preen").setup({ auto = true, lint_on = false, formatters_by_ft = { _ = { "stylua" } } })
    t.edit(folder .. "/raw.lua")
    t.format()
    assert.equal("x=1\n", t.text())
    vim.cmd.PreenInfo()
    assert.matches("stylua  skipped\n +.pre%-commit%-config.yaml excludes the file", t.text())
  end)
end)
