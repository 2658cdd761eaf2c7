-- What counts as consent, and which configs hold a tool back. Each decision fails closed.
local t = require("spec.support")
local tools = require("spec.support.tools")

describe("an undo file", function()
  --- Whether a linter that runs project code does so in a new Neovim, after the commands.
  local function runs(commands, options)
    local folder = t.project({ ["a.txt"] = "one\n" .. (options.modeline or ""), ["undo/.keep"] = "" })
    local config = ("vim.o.undofile, vim.o.undodir, vim.o.modeline = true, %q, true\n"):format(folder .. "/undo")
    t.run_nvim(config, { "normal! Ax", "write", "quit" }, { folder .. "/a.txt" })
    assert.equal(2, #t.files_in(folder .. "/undo"))
    local lint = 'lua require("preen").linters.l = { executes_code = true, lint = function() io.write("ran") return {} end }'
      .. ' require("preen").try_lint("l")'
    local all = vim.list_extend(vim.deepcopy(commands), { lint, "quit!" })
    if options.late then
      config = config .. "vim.o.loadplugins = false"
      table.insert(all, #all - 1, "runtime plugin/preen.lua")
    end
    return t.run_nvim(config, all, { folder .. "/a.txt" }).stdout == "ran"
  end
  before_each(t.reset)

  for _, late in ipairs({ false, true }) do
    local when = late and ", with the plugin loaded late" or ""
    it("is no consent, even where a modeline marks the buffer as modified" .. when, function()
      assert.is_false(runs({}, { late = late }))
      assert.is_false(runs({ "setlocal noundofile" }, { late = late, modeline = "vim: modified\n" }))
    end)
    it("does not hide a new edit" .. when, function()
      assert.is_true(runs({ "normal! Ay" }, { late = late }))
    end)
  end

  it("does not hide a new write", function()
    assert.is_true(runs({ "write" }, {}))
  end)
end)

describe("a config that may run code", function()
  local function is_held(linter, files, prepare)
    t.reset()
    local preen = require("preen")
    preen.linters[linter] = { command = "true" }
    local _, _, folder = t.open("src/a.txt", "a\n", files)
    if prepare then
      prepare(folder)
    end
    t.lint(linter)
    return t.noticed():find("held back") ~= nil
  end

  for name, case in
    vim.spairs({
      ["in other letters"] = { "mypy", "mypy.ini", "[mypy]\nPlugins = p.py\n" },
      ["in an escaped key"] = { "mypy", "pyproject.toml", '[tool.mypy]\n"plug\\u0069ns" = ["p.py"]\n' },
      ["as a table"] = { "mypy", "pyproject.toml", "[tool.mypy.plugins]\np = 1\n" },
      ["across a continued line"] = { "saltlint", ".salt-lint", '? "rules\\\n  dir"\n: [r]\n' },
      ["behind a YAML tag"] = { "saltlint", ".salt-lint", "!!binary cnVsZXNkaXI=: [r]\n" },
      ["behind a percent-encoded YAML tag"] = { "saltlint", ".salt-lint", "!!%62inary cnVsZXNkaXI=: [r]\n" },
      ["in UTF-16"] = { "cfn_lint", ".cfnlintrc", "\255\254" .. ("append_rules: [r]\n"):gsub(".", "%0\0") },
      ["under a dotted key"] = { "rumdl", "pyproject.toml", '[tool]\n"rumdl" . extends = "a"\n' },
      ["at the top of package.json"] = { "cspell", "package.json", '{ "\\u0063spell": {} }' },
      ["in a folder of configs"] = { "cspell", ".vscode/cSpell.json", '{ "reporters": ["./r.js"] }' },
      ["in tflint's JSON"] = { "tflint", ".tflint.json", '{ "plugin": {} }' },
      ["in sqruff's TOML"] = { "sqruff", "sqruff.toml", 'templater = "dbt"\n' },
      ["among a compiler's flags"] = { "clangtidy", "compile_flags.txt", "-fplugin=./p.so\n" },
      ["as a module of the tool's"] = { "luacheck", "lanes.lua", "" },
    })
  do
    it("is seen " .. name, function()
      assert.is_true(is_held(case[1], { [case[2]] = case[3] }))
    end)
  end

  it("is assumed where the file cannot be read to its end", function()
    assert.is_true(is_held("mypy", { ["mypy.ini"] = ("#\n"):rep(2 ^ 20) }))
    assert.is_true(is_held("mypy", {}, function(folder)
      vim.uv.fs_symlink("mypy.ini", folder .. "/mypy.ini")
    end))
  end)

  it("is not seen in an ordinary config", function()
    assert.is_false(is_held("mypy", { ["mypy.ini"] = "[mypy]\nstrict = true\nexclude = \\.pyi$\n" }))
    assert.is_false(is_held("cspell", { ["package.json"] = '{ "devDependencies": { "cspell": "9" } }' }))
  end)

  it("is one that the real tool obeys", function()
    t.reset()
    tools.use("mypy")
    local plugin = "import os\nopen(os.path.dirname(__file__) + '/ran', 'w')\n"
    local _, _, folder = t.open("a.py", "a = 1\n", { ["mypy.ini"] = "[mypy]\nPLUGINS: p.py\n", ["p.py"] = plugin })
    t.lint("mypy")
    assert.is_nil(vim.uv.fs_stat(folder .. "/ran"))
    vim.cmd("Preen lint mypy")
    t.settled()
    assert.is_not_nil(vim.uv.fs_stat(folder .. "/ran"))
  end)
end)
