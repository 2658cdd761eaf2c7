local t = require("spec.support")
local tools = require("spec.support.tools")

describe("the changed lines", function()
  local folder
  local function sh(script)
    local run = vim.system({ "sh", "-ec", script }, { cwd = folder }):wait()
    assert.equal(0, run.code, run.stderr)
  end
  --- Adds a line to the file and formats what changed.
  local function formatted(file)
    t.edit(folder .. "/" .. (file or "sub/a.txt"))
    vim.fn.append(1, "new")
    return t.format({ formatters = { "upper" }, changed = true }).err or t.lines()
  end
  local ONLY_NEW = { "one", "NEW", "two" }

  before_each(function()
    t.reset()
    tools.use("git")
    require("preen").formatters.upper = { command = "tr", args = { "a-z", "A-Z" } }
    folder = t.project({ ["sub/a.txt"] = "one\ntwo\n", spy = '#!/bin/sh\ntouch "$(dirname "$0")/ran"\ncat\n' })
    t.on_reset.git_variables = function()
      vim.env.GIT_DIR, vim.env.GIT_WORK_TREE, vim.env.GIT_INDEX_FILE = nil, nil, nil
    end
  end)
  teardown(t.reset)

  it("are found whatever repository the environment names", function()
    sh("git init -q; git add sub; git init -q other; cd other; touch x; git add x")
    vim.env.GIT_DIR, vim.env.GIT_INDEX_FILE = folder .. "/other/.git", folder .. "/other/.git/index"
    assert.same(ONLY_NEW, formatted())
  end)

  it("are found in a work tree that only the environment names", function()
    vim.env.GIT_DIR, vim.env.GIT_WORK_TREE = t.project({}), folder
    sh("git init -q; git add sub")
    assert.same(ONLY_NEW, formatted())
  end)

  it("go by the index that a hook is given", function()
    sh("git init -q; GIT_INDEX_FILE=$PWD/.git/next git add sub")
    vim.fn.chdir(folder)
    vim.env.GIT_DIR, vim.env.GIT_INDEX_FILE = ".git", ".git/next"
    assert.same(ONLY_NEW, formatted())
  end)

  it("are found through working-tree-encoding", function()
    t.write(folder .. "/sub/a.txt", "\255\254" .. ("one\r\ntwo\r\n"):gsub(".", "%0\0"))
    sh("git init -q; echo '*.txt text eol=crlf working-tree-encoding=UTF-16LE-BOM' >.gitattributes; git add sub")
    assert.same(ONLY_NEW, formatted())
  end)

  describe("behind a filter", function()
    local function filter(clean, smudge)
      sh(("git init -q; echo '*.txt filter=f' >.gitattributes; git config filter.f.clean '%s'"):format(clean))
      sh(("git config filter.f.smudge '%s'; git add sub"):format(smudge))
    end

    it("are found, also after a save", function()
      filter("tr a-z n-za-m", "tr a-z n-za-m")
      t.write(folder .. "/sub/a.txt", "one\ntwo\nsaved\n")
      assert.same({ "one", "NEW", "two", "SAVED" }, formatted())
    end)

    it("are refused once the staged text cannot be had", function()
      filter("tr a-z n-za-m", "cat")
      assert.same(ONLY_NEW, formatted())
      vim.cmd("silent write")
      assert.matches("cannot give back the staged text", formatted())
    end)

    it("wait for trust where that is strict", function()
      filter(folder .. "/spy", folder .. "/spy")
      sh("rm ran; git config core.fsmonitor $PWD/spy")
      require("preen").setup({ trust = "strict" })
      assert.matches('git filter "f".*:Preen trust', formatted())
      assert.is_nil(vim.uv.fs_stat(folder .. "/ran"))
    end)
  end)

  it("are all lines where git has no copy, with a notice", function()
    assert.same({ "ONE", "NEW", "TWO" }, formatted())
    assert.matches("git has no copy of a.txt", t.noticed())
  end)

  it("are exactly the lines that random edits touched", function()
    local seed, lines = 7, {}
    local function random(n)
      seed = (seed * 16807) % 2147483647
      return seed % n + 1
    end
    for row = 1, 30 do
      lines[row] = ("teh line( %d )"):format(row)
    end
    t.write(folder .. "/sub/a.txt", table.concat(lines, "\n") .. "\n")
    sh("git init -q; git add sub")
    require("preen").formatters.reword = { command = "sed", args = { "s/teh/the/; s/( /[/; s/ )/]/" } }
    for round = 1, 8 do
      local edited, expected = {}, {}
      for row, line in ipairs(lines) do
        local action = random(6)
        if action <= 2 then
          table.insert(edited, ("teh new( %d, %d )"):format(round, row))
          table.insert(expected, ("the new[%d, %d]"):format(round, row))
        end
        if action ~= 2 and action ~= 3 then
          table.insert(edited, line)
          table.insert(expected, line)
        end
      end
      vim.api.nvim_buf_set_lines(t.edit(folder .. "/sub/a.txt"), 0, -1, true, edited)
      t.format({ formatters = { "reword" }, changed = true })
      assert.same(expected, t.lines())
      vim.cmd("bwipeout!")
    end
  end)
end)
