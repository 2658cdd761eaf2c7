local t = require("spec.support")
local w = require("spec.windows.support")

if not w.active then
  return
end

local PLANTED = '@echo ran>"%~dp0ran"\r\n'

describe("on Windows,", function()
  local preen
  before_each(function()
    preen = w.start({ lint_on = true, linters_by_ft = { python = { "ruff" } } })
  end)

  --- Returns the diagnostics of viewing the file, or nothing if ruff is held back.
  local function view(path)
    vim.cmd("silent %bwipeout!")
    t.notices = {}
    w.edit(path)
    t.wait(function()
      return #vim.diagnostic.get(0) > 0 or t.noticed() ~= ""
    end, "a finding or a notice")
    return t.noticed() == "" and t.settled() or nil
  end

  describe("a program in the current folder", function()
    local function plant(name)
      local folder = w.project({ [".git/HEAD"] = "", ["a.py"] = "import os\n", ["a.js"] = "x=1\n", [name] = PLANTED })
      vim.api.nvim_set_current_dir(folder)
      return folder
    end

    for _, name in ipairs({ "ruff.bat", "ruff.cmd" }) do
      it(name .. " does not stand in for the one on PATH", function()
        local folder = plant(name)
        assert.same({ 1, false }, { #view(folder .. "/a.py"), w.exists(folder .. "/ran") })
      end)
    end

    it("is not found through an empty entry of PATH", function()
      local folder = plant("ruff.bat")
      vim.env.PATH = ";" .. vim.env.PATH
      assert.same({ 1, false }, { #view(folder .. "/a.py"), w.exists(folder .. "/ran") })
    end)

    it("is held back where PATH names that folder", function()
      local folder = plant("ruff.bat")
      vim.env.PATH = ".;" .. vim.env.PATH
      assert.same({ nil, false }, { view(folder .. "/a.py"), w.exists(folder .. "/ran") })
      assert.matches("project's own copy", t.noticed())
    end)

    it("cmd.exe is not what runs a shim", function()
      w.edit(plant("cmd.exe") .. "/a.js")
      assert.same({ did_edit = true }, t.format({ formatters = { "prettier" } }))
    end)

    -- Wine's cmd.exe ignores the variable, so its effect cannot be seen here.
    it("is something that a shim's cmd.exe is told to pass over", function()
      w.open("a.txt", "x\n")
      t.format_with({ command = w.shim("console.log(process.env.NoDefaultCurrentDirectoryInExePath)") })
      assert.same({ "1" }, t.lines())
    end)

    it("git.bat does not stand in for git", function()
      local folder = plant("git.bat")
      w.edit(folder .. "/a.py")
      assert.matches("needs git", t.format({ formatters = { "ruff_format" }, changed = true }).err)
      assert.is_false(w.exists(folder .. "/ran"))
    end)
  end)

  it("a quoted entry of PATH is searched, and npm's script for sh is passed over", function()
    vim.env.PATH = ('"%s"'):format(w.shims)
    w.open("a.js", "")
    assert.equal(w.shims .. "/prettier.cmd", require("preen.process.programs").programOnPath("prettier"))
  end)

  describe("a project's own ruff", function()
    local folder, spellings
    local function trust_list()
      return require("preen.project.trust-list").trustListPath()
    end
    before_each(function()
      local own = ('@"%s/ruff.exe" %%*\r\n'):format(w.ruff)
      folder = w.project({ [".git/HEAD"] = "", ["src/a.py"] = "import os\n", [".venv/Scripts/ruff.cmd"] = own })
      spellings = { folder, (folder:gsub("/", "\\")), folder:lower(), (folder:upper():gsub("/", "\\")) }
    end)

    it("waits for trust, which holds for every spelling and can be taken back", function()
      assert.is_nil(view(folder .. "/src/a.py"))
      vim.cmd("Preen trust")
      for _, spelling in ipairs(spellings) do
        assert.equal(1, #view(spelling .. "/src/a.py"))
        vim.cmd("Preen trust")
      end
      assert.same({ folder }, vim.json.decode(t.read(trust_list())).projects)
      vim.cmd("Preen untrust")
      assert.same({}, vim.json.decode(t.read(trust_list())).projects)
    end)

    for index, how in ipairs({ "slashes", "backslashes", "small letters", "capitals" }) do
      it("is trusted by a stored entry with " .. how, function()
        t.write(trust_list(), vim.json.encode({ version = 1, projects = { spellings[index] } }))
        assert.equal(1, #view(folder .. "/src/a.py"))
        vim.cmd("Preen untrust")
        assert.same({}, vim.json.decode(t.read(trust_list())).projects)
      end)
    end

    it("is not trusted by a folder whose name only starts the same", function()
      t.write(trust_list(), vim.json.encode({ version = 1, projects = { folder:sub(1, -2), folder .. "0" } }))
      assert.is_nil(view(folder .. "/src/a.py"))
    end)

    it("is held back when an absolute command names it in another spelling", function()
      preen.linters.ruff = { command = spellings[4] .. "\\.venv\\Scripts\\ruff" }
      assert.is_nil(view(folder .. "/src/a.py"))
      assert.matches("project's own copy", t.noticed())
    end)
  end)

  it("without a repository, the current directory is what gets trusted", function()
    local folder = w.project({ ["src/a.txt"] = "" })
    vim.api.nvim_set_current_dir(folder:lower())
    assert.equal(folder:lower(), require("preen.project.trust").projectOf(folder .. "/src"):lower())
  end)
end)
