local t = require("spec.support")

describe("the report of", function()
  local folder, _
  before_each(function()
    t.reset()
    require("preen").setup({
      formatters_by_ft = { text = { "absent", "noisy", "sort" }, lua = { "elsewhere" } },
      formatters = {
        absent = { command = "no-such-program" },
        noisy = { command = "sh", args = { "-c", "echo 'own words' >&2; exit 3" }, root_markers = { "a b.txt" } },
        sort = { command = "sort" },
        elsewhere = { comand = "cat" },
      },
    })
    _, _, folder = t.open("a b.txt", "b\na\n")
  end)

  it(":PreenInfo shows the order, states and recent runs, and fits the screen", function()
    t.format()
    vim.cmd.PreenInfo()
    local text, window = t.text(), vim.api.nvim_win_get_config(0)
    assert.matches("1%. noisy  ready\n +/%S+/sh\n +runs in " .. vim.pesc(folder) .. "\n +2%. sort  ready", text)
    assert.matches('absent  missing\n +command "no%-such%-program" was not found', text)
    assert.matches("elsewhere %(formatter%)  invalid", text)
    assert.matches("noisy  exit 3, %d+ ms.-\n +own words", text)
    assert.is_true(
      window.relative == "editor" and window.width + 2 <= vim.o.columns and window.height + 3 <= vim.o.lines
    )
    local pasted = vim.system({ "sh", "-c", text:match("sort  exit 0[^\n]*\n([^\n]*)") }):wait()
    assert.equal("a\nb\n", pasted.stdout)
    vim.cmd("normal q")
    assert.same({ 1, 1 }, { #vim.api.nvim_list_wins(), #vim.api.nvim_list_bufs() })
  end)

  it(":PreenInfo has the border of 'winborder', or else a rounded one", function()
    local function corner()
      vim.cmd.PreenInfo()
      local border = vim.api.nvim_win_get_config(0).border
      vim.cmd("normal q")
      return type(border) == "table" and border[1] or ""
    end
    assert.equal("╭", corner())
    if vim.fn.exists("+winborder") == 1 then
      finally(function()
        vim.o.winborder = ""
      end)
      for style, expected in pairs({ double = "╔", none = "" }) do
        vim.o.winborder = style
        assert.equal(expected, corner())
      end
    end
  end)

  it(":PreenInfo keeps line breaks in a command line", function()
    t.format_with({ command = "printf", args = { "%s", "it's\\\r\n1" } })
    vim.cmd.PreenInfo()
    local pasted = vim.system({ "bash", "-c", t.text():match("mine  exit 0[^\n]*\n([^\n]*)") }):wait()
    assert.equal("it's\\\r\n1", pasted.stdout)
  end)

  it(":PreenInfo opens the log with gf", function()
    t.format()
    vim.cmd("Preen info")
    vim.fn.search("^Log")
    vim.cmd("silent normal gf")
    assert.matches("own words", t.text())
  end)

  it(":checkhealth names each tool's state", function()
    require("guard.filetype")("text"):fmt({ cmd = "cat", stdin = true })
    vim.cmd("silent checkhealth preen")
    assert.matches("OK guard:cat: /", t.text())
    assert.matches("WARNING absent: command.*ERROR elsewhere: .*needs a command.*OK sort: /", t.text())
  end)
end)
