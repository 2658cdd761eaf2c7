local t = require("spec.support")
local tools = require("spec.support.tools")

local function fire(event)
  vim.api.nvim_exec_autocmds(event, { modeline = false })
end

local function type_line(text)
  vim.fn.append("$", text)
  fire("TextChanged")
  fire("InsertLeave")
end

local function runs()
  return require("preen.report.history").recentRuns
end

local function wait_for_runs(count)
  t.wait(function()
    return #runs() >= count
  end, "a run ahead")
end

describe("format_ahead", function()
  local preen, path, folder, _
  local function start(options)
    t.reset()
    tools.use("stylua")
    preen = require("preen")
    preen.setup({
      formatters_by_ft = { lua = { "stylua" } },
      format_on_save = { timeout_ms = 60000 },
      format_ahead = true,
    })
    preen.setup(options or {})
    _, path, folder = t.open("a.lua", "x=1\n", {
      ["stylua.toml"] = '# extend = "shared/first.js"\n',
      ["shared/first.js"] = 'require("./last")',
      ["shared/last.json"] = "{}",
      ["other.txt"] = "",
    })
  end

  it("touches nothing, and the save runs no tool", function()
    start()
    type_line("y='a'")
    wait_for_runs(1)
    assert.same({ "x=1\ny='a'\n", "x=1\n" }, { t.text(), t.read(path) })
    vim.cmd("silent write")
    assert.same({ 'x = 1\ny = "a"\n', 1 }, { t.read(path), #runs() })
  end)

  it("lets a save join the run in flight", function()
    local gate = vim.fn.tempname()
    start()
    local script = t.script(("echo $$ >>%s.pids; until [ -e %s ]; do sleep 0.01; done; tr a-z A-Z"):format(gate, gate))
    preen.formatters.stylua = { command = script, args = {}, side_effect_free = true }
    type_line("y")
    t.pids_in(gate .. ".pids", 1)
    vim.schedule(function()
      t.write(gate, "")
    end)
    vim.cmd("silent write")
    assert.same({ "X=1\nY\n", 1 }, { t.read(path), #t.pids_in(gate .. ".pids", 1) })
  end)

  for what, change in pairs({
    ["a config file changes"] = function()
      t.write(folder .. "/stylua.toml", "column_width = 99\n")
    end,
    ["a config file appears"] = function()
      t.write(folder .. "/.editorconfig", "root = true\n")
    end,
    ["an ignore file of another name appears"] = function()
      t.write(folder .. "/.format-ignore", "b.lua\n")
    end,
    ["a file changes that the config names through another"] = function()
      t.write(folder .. "/shared/last.json", "[]")
    end,
    ["the environment changes"] = function()
      finally(function()
        vim.env.PREEN_SPEC_STYLE = nil
      end)
      vim.env.PREEN_SPEC_STYLE = "other"
    end,
    ["the arguments change"] = function()
      preen.formatters.stylua = { prepend_args = { "--column-width=99" } }
    end,
    ["the file is renamed"] = function()
      vim.cmd("silent file " .. folder .. "/b.lua")
    end,
    ["another buffer is written"] = function()
      vim.cmd("silent split " .. folder .. "/other.txt | silent write | close")
    end,
    ["focus returns"] = function()
      fire("FocusGained")
    end,
    ["a shell command runs"] = function()
      vim.cmd("silent !true")
    end,
    ["the directory changes"] = function()
      vim.cmd.cd(folder)
    end,
    ["the result is old"] = function()
      local hrtime = vim.uv.hrtime
      finally(function()
        vim.uv.hrtime = hrtime
      end)
      vim.uv.hrtime = function()
        return hrtime() + 3600e9
      end
    end,
  }) do
    it("runs the tool again after " .. what, function()
      start()
      type_line("y=2")
      wait_for_runs(1)
      change()
      vim.cmd("silent write")
      assert.same({ "x = 1\ny = 2\n", 2 }, { t.text(), #runs() })
    end)
  end

  it("ends a tool that hangs while nobody waits for it", function()
    start()
    local pids = vim.fn.tempname()
    local script = t.script(("echo $$ >>%s; exec sleep 600"):format(pids))
    preen.formatters.stylua = { command = script, args = {}, side_effect_free = true, timeout_ms = 1000 }
    type_line("y")
    t.wait_until_gone(t.pids_in(pids, 1))
    assert.equal("", t.noticed())
  end)

  it("takes another program under a built-in's name to have side effects", function()
    start()
    preen.formatters.stylua = { command = "/opt/bin/stylua" }
    assert.is_true(preen.get_formatter_config("stylua").side_effect_free)
    preen.formatters.stylua = { command = "my-wrapper" }
    assert.is_nil(preen.get_formatter_config("stylua").side_effect_free)
  end)

  it("never serves an explicit format()", function()
    start()
    type_line("y=2")
    wait_for_runs(1)
    t.format()
    assert.equal(2, #runs())
  end)

  it("keeps a failure for the save", function()
    start()
    type_line("y=")
    wait_for_runs(1)
    assert.equal("", t.noticed())
    vim.cmd("silent write")
    assert.matches("stylua failed", t.noticed())
  end)

  it("stops at the first tool that may have side effects", function()
    start({ formatters = { unknown = { command = "cat" } }, formatters_by_ft = { lua = { "stylua", "unknown" } } })
    type_line("y=2")
    wait_for_runs(1)
    vim.wait(100)
    assert.same({ 1, "stylua" }, { #runs(), runs()[1].tool })
  end)

  it("is cancelled by the next edit", function()
    local pids = vim.fn.tempname()
    start()
    preen.formatters.stylua = { command = t.script(("echo $$ >>%s; sleep 600"):format(pids)), side_effect_free = true }
    type_line("y")
    local first = t.pids_in(pids, 1)
    type_line("z")
    t.wait_until_gone(first)
    assert.is_true(t.alive(t.pids_in(pids, 2)[2]))
  end)

  it("saves the same files as without it, over random edits, pauses and config changes", function()
    local function session(seed, ahead)
      start({ format_ahead = ahead, format_ahead_delay_ms = 1 })
      local saved = {}
      local function random(n)
        seed = (seed * 16807) % 2147483647
        return seed % n + 1
      end
      local actions = {
        function()
          type_line(("if a then f('я%d') end"):format(random(9)))
        end,
        function()
          type_line(random(4) == 1 and "-- (" or "y={1,2}")
        end,
        function()
          vim.wait(random(30))
        end,
        function()
          vim.wait(random(30))
        end,
        function()
          t.write(folder .. "/stylua.toml", ('indent_type = "Spaces"\nindent_width = %d\n'):format(random(8)))
        end,
        function()
          preen.formatters.stylua =
            { prepend_args = { "--quote-style", random(2) == 1 and "ForceSingle" or "ForceDouble" } }
        end,
        function()
          vim.cmd("silent write")
          table.insert(saved, t.read(path))
        end,
      }
      for _ = 1, 60 do
        actions[random(#actions)]()
      end
      return saved
    end
    for seed = 1, 4 do
      local without = session(seed, false)
      assert.is_true(#without > 2)
      assert.same(without, session(seed, true))
    end
  end)
end)
