local t = require("spec.support")
local tools = require("spec.support.tools")

local function marks(buf)
  return vim.tbl_map(t.underlined, t.settled(buf))
end

describe('a linter with scope = "project"', function()
  local folder
  local function runs()
    return #require("preen.report.history").recentRuns
  end
  local function open(name)
    local buf = t.edit(folder .. "/" .. name)
    vim.wait(20)
    t.settled()
    return buf
  end
  before_each(function()
    t.reset()
    tools.use("mypy")
    folder = t.project({
      ["mypy.ini"] = "[mypy]\nfiles = src\nfollow_imports = skip\nno_site_packages = True\n",
      ["src/a.py"] = "one\n",
      ["src/b.py"] = "two\n",
      ["tests/c.py"] = "three\n",
    })
    require("preen").setup({ linters_by_ft = { python = { "mypy" } }, linters = { mypy = { scope = "project" } } })
  end)

  it("runs once with the project's settings, shows in files as they open, and follows saves", function()
    local a, b, c = open("src/a.py"), open("src/b.py"), open("tests/c.py")
    assert.same({ { "one" }, { "two" }, {}, 1 }, { marks(a), marks(b), marks(c), runs() })

    for _, buf in ipairs({ a, b }) do
      vim.api.nvim_buf_set_lines(buf, 0, -1, true, { buf == a and "x = 1" or "x = other" })
    end
    vim.cmd("silent wall")
    vim.wait(20)
    assert.same({ {}, { "other" }, 2 }, { marks(a), marks(b), runs() })
  end)

  it("puts all findings in the quickfix list for :Preen lint", function()
    t.edit(folder .. "/src/a.py")
    vim.cmd("Preen lint")
    t.wait(function()
      return #t.notices > 0
    end, "the summary")
    local names = vim.tbl_map(function(item)
      return vim.fs.basename(vim.fn.bufname(item.bufnr))
    end, vim.fn.getqflist())
    assert.same({ "preen: 2 findings in the project (:copen)", { "a.py", "b.py" } }, { t.noticed(), names })
  end)

  it("does not pass for clean when it stops at an error outside the project", function()
    local library = t.project({ ["lib.py"] = "(\n" }) .. "/lib.py"
    require("preen").linters.mypy.command = t.script(('echo "%s:1:1: error: broken"; exit 2'):format(library))
    assert.equal(library .. ": broken", t.settled(open("src/a.py"))[1].message)
  end)

  it("is how a folder is checked, unless the scope is the file", function()
    tools.use("git")
    for scope, summary in pairs({ default = "2 findings", file = "3 findings" }) do
      require("preen").linters.mypy = { scope = scope == "file" and scope or nil }
      t.notices = {}
      vim.cmd("silent Preen lint " .. folder)
      t.wait(function()
        return #t.notices > 0
      end, "the summary")
      assert.matches(summary, t.noticed())
    end
  end)
end)
