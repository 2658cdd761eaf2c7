-- `:write` with a real formatter, some time after a typed edit.
local worker = require("bench.worker")

local FUNCTIONS = 50
local TOOLS = {
  {
    name = "black",
    filetype = "python",
    file = "input.py",
    argv = { "black", "--quiet", "-" },
    template = 'def compute_#(values):\n    total = sum(values) * #\n    print("total", total)\n    return total\n\n',
  },
  {
    name = "prettier",
    filetype = "javascript",
    file = "input.js",
    argv = { "prettier", "--stdin-filepath", "input.js" },
    template = 'function compute_#(values) {\n  const total = values.length * #;\n  log("total", total);\n  return total;\n}\n',
  },
}
local TYPED = "limit=[ 1,2,'three' ]"
--- The tool's time varies from run to run, and a pause that is a little short measures only that.
local PAUSE_MARGIN = 1.25

local function source(tool)
  local functions = {}
  for number = 1, FUNCTIONS do
    functions[number] = tool.template:gsub("#", number)
  end
  return vim.split(vim.trim(table.concat(functions, "\n")), "\n")
end

local function run_alone(tool)
  local run
  local ms = worker.time(function()
    run = vim.system(tool.argv, { stdin = { TYPED, unpack(source(tool)) } }):wait()
  end)
  assert(run.code == 0, run.stderr)
  return { ms = ms, result = worker.digest(vim.split(run.stdout, "\n", { trimempty = true })) }
end

local function usual_time(tool)
  local times = { run_alone(tool).ms, run_alone(tool).ms, run_alone(tool).ms }
  table.sort(times)
  return times[2]
end

local function saving(name, tool, pause, ahead, on_save)
  return function()
    local pause_ms = pause or math.ceil(usual_time(tool) * PAUSE_MARGIN)
    worker.plugin(name).setup({
      formatters_by_ft = { [tool.filetype] = { tool.name } },
      format_on_save = on_save or { timeout_ms = 60000 },
      format_ahead = ahead,
    })
    return function()
      local path = worker.file(tool.file, source(tool))
      worker.open(path)
      collectgarbage()
      worker.await(function(done)
        vim.api.nvim_create_autocmd("InsertLeave", { once = true, callback = done })
        vim.api.nvim_input("ggO" .. TYPED .. "<Esc>")
      end)
      worker.sleep(pause_ms)
      local started = worker.now()
      vim.cmd("silent write")
      local ms = worker.now() - started
      while on_save and require("preen").status() ~= "" do
        worker.sleep(20)
      end
      return { ms = ms, result = worker.digest(vim.fn.readfile(path)) }
    end
  end
end

local rows = {}
for _, tool in ipairs(TOOLS) do
  table.insert(rows, {
    name = "save-" .. tool.name,
    title = ("`:w` with %s and `format_ahead`, after a pause"):format(tool.name),
    ratio = 0.05,
    rounds = 7,
    tools = { tool.name },
    preen = saving("preen", tool, nil, true),
    against = saving("conform", tool),
    against_name = "conform",
    floor = function()
      return function()
        return run_alone(tool)
      end
    end,
  })
  for _, pause in ipairs({ 0, 100, 300 }) do
    table.insert(rows, {
      name = ("early-%s-%d"):format(tool.name, pause),
      title = ("the same, %d ms after the edit"):format(pause),
      ratio = 1,
      rounds = 7,
      tools = { tool.name },
      preen = saving("preen", tool, pause, true),
      against = saving("preen", tool, pause, false),
      against_name = "without",
    })
  end
  for _, pause in ipairs({ 0, 100, 300 }) do
    table.insert(rows, {
      name = ("background-%s-%d"):format(tool.name, pause),
      title = ("with `on_timeout` and 30 ms, %d ms after the edit"):format(pause),
      ratio = 0.2,
      rounds = 5,
      tools = { tool.name },
      preen = saving("preen", tool, pause, true, { timeout_ms = 30, on_timeout = "background" }),
      against = saving("conform", tool, pause),
      against_name = "conform",
    })
  end
end
return rows
