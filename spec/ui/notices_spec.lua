local t = require("spec.support")

describe("in a terminal,", function()
  local terminal
  local function start(options)
    local folder = t.project({ ["a.txt"] = "a\n", ["init.lua"] = ("require('preen').setup(%s)"):format(options) })
    local argv = { vim.v.progpath, "--clean", "-n", "--cmd", "set rtp^=" .. t.root, "-u", "init.lua", "a.txt" }
    terminal = vim.fn.has("nvim-0.11") == 1 and vim.fn.jobstart(argv, { cwd = folder, term = true })
      or vim.fn.termopen(argv, { cwd = folder })
    return folder
  end
  local function wait_for(pattern)
    t.wait(function()
      return table.concat(t.lines()):find(pattern) ~= nil
    end, pattern)
  end
  before_each(t.reset)
  after_each(function()
    vim.fn.jobstop(terminal)
  end)

  it("a long warning that nobody asked for takes one line, and is whole in :messages", function()
    local command = "it's|absent-" .. ("x"):rep(80)
    start(([[{ linters_by_ft = { text = { "absent" } },
      linters = { absent = { command = %q, parser = function() end } } }]]):format(command))
    wait_for('absent cannot run.*%.%.%.x+" was not found')
    assert.not_matches("Press ENTER", t.text())
    vim.fn.chansend(terminal, ":messages\r")
    wait_for(vim.pesc(command))
  end)

  it("an unknown name is in :messages once", function()
    start([[{ linters_by_ft = { text = { "flake9" } } }]])
    wait_for("unknown linter")
    vim.fn.chansend(terminal, ":let &statusline = 'told ' . count(execute('messages'), 'flake9') . ' times'\r")
    wait_for("told %d times")
    assert.matches("told 1 times", t.text())
  end)

  it("a failure on save is not covered by the message of the write", function()
    local folder = start([[{ formatters_by_ft = { text = { "bad" } }, format_on_save = { timeout_ms = 60000 },
      formatters = { bad = { command = "false" } } }]])
    wait_for("a%.txt")
    vim.fn.chansend(terminal, ":normal! Ax\r:write\r:let &statusline = 'after' . 'wards'\r")
    wait_for("afterwards")
    wait_for("bad failed")
    assert.equal("ax\n", t.read(folder .. "/a.txt"))
  end)
end)
