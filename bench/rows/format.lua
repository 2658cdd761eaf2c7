-- Blocking formats with a tool that only prints a prepared file, so that the time is the plugin's own.
local texts = require("bench.texts")
local worker = require("bench.worker")

local function timed(format)
  return { ms = worker.time(format) }
end

--- With the collector stopped, what is allocated bounds the peak.
local function allocated(format)
  collectgarbage()
  collectgarbage("stop")
  local before = collectgarbage("count")
  format()
  local megabytes = (collectgarbage("count") - before) / 1024
  collectgarbage("restart")
  return { megabytes = megabytes }
end

--- `case` gives the old and the new lines. `options.attach` gets each buffer first, and `options.measure` the call.
local function formatting(name, case, options)
  options = options or {}
  return function()
    local before, after = case()
    local path = worker.file(options.file or "input.txt", before)
    local command, args = worker.printer(after)
    local plugin = worker.plugin(name)
    plugin.setup({ formatters = { printer = { command = command, args = args, changes = options.changes } } })
    return function()
      local buf = worker.open(path)
      if options.attach then
        options.attach(buf)
      end
      local sample = (options.measure or timed)(function()
        plugin.format({ formatters = { "printer" }, timeout_ms = 100000 })
      end)
      assert(vim.deep_equal(after, vim.api.nvim_buf_get_lines(buf, 0, -1, true)), "the buffer is not formatted")
      return sample
    end
  end
end

local function tool_alone(case)
  return function()
    local before, after = case()
    local command, args = worker.printer(after)
    local input = table.concat(before, "\n")
    return function()
      return timed(function()
        vim.system({ command, unpack(args) }, { stdin = input }):wait()
      end)
    end
  end
end

local function source(count, step, change, repeated)
  return function()
    local lines = texts.source(count, repeated)
    return lines, texts.changed(lines, step, change)
  end
end

local function against_conform(name, title, ratio, rounds, case, options)
  return {
    name = "format-" .. name,
    title = title,
    ratio = ratio,
    rounds = rounds,
    tools = options and options.tools,
    preen = formatting("preen", case, options),
    against = formatting("conform", case, options),
    against_name = "conform",
    floor = tool_alone(case),
  }
end

local function against_a_tenth(name, line, change, repeated, options)
  local case = source(100000, 3, change, repeated)
  return {
    name = "scale-" .. name,
    lines = { line },
    rounds = 5,
    preen = formatting("preen", case, options),
    against = formatting("preen", source(10000, 3, change, repeated), options),
    against_name = "10,000 lines",
    floor = tool_alone(case),
  }
end

--- Returns once the server has read the text, so that its work does not fall into another side's sample.
local function attach_everything(buf)
  vim.treesitter.start(buf, "c")
  vim.treesitter.get_parser(buf):parse()
  local namespace = vim.api.nvim_create_namespace("bench")
  for row = 0, vim.api.nvim_buf_line_count(buf) - 1, 2 do
    local first, last = vim.fn.getline(row + 1):find("%S+")
    vim.api.nvim_buf_set_extmark(buf, namespace, row, first - 1, { end_col = last, hl_group = "Search" })
  end
  local client = vim.lsp.get_client_by_id(vim.lsp.start({ name = "clangd", cmd = { "clangd", "--log=error" } }))
  while not client.initialized do
    worker.sleep(10)
  end
  vim.cmd.redraw()
end

local function wait_for_server()
  local params = { textDocument = { uri = vim.uri_from_bufnr(0) } }
  assert(next(vim.lsp.buf_request_sync(0, "textDocument/documentSymbol", params, 60000)), "clangd did not answer")
end

local ATTACHED = {
  file = "input.c",
  tools = { "clangd" },
  attach = attach_everything,
  measure = function(format)
    wait_for_server()
    local sample = timed(format)
    wait_for_server()
    return sample
  end,
}

local function expanded_json()
  return texts.json(2 * 1024 * 1024)
end

local function collapsed_json()
  local one_line, spread = expanded_json()
  return spread, one_line
end

local respace, reword = texts.respace, texts.reword
local THIRD = source(10000, 3, respace)
local CHECKED = { changes = "layout" }

--- A word that a layout tool may add, which takes the check its slow way.
local function label(line)
  return vim.endswith(line, "}") and line .. " // namespace" or respace(line)
end

local MEMORY = { title = "100,000 lines: Lua memory allocated", field = "megabytes", unit = "MB", ratio = 20 }

-- stylua: ignore
return {
  against_conform("third", "10,000 lines, every third respaced", 0.1, 11, THIRD),
  against_conform("third-words", "the same, reworded", 0.1, 11, source(10000, 3, reword)),
  vim.tbl_extend("force", against_conform("third-repeated", "the same, respaced, with many repeated lines", nil, 11, source(10000, 3, respace, true)), { floor_ratio = 1.5 }),
  against_a_tenth("time", { title = "100,000 lines, every third respaced", ratio = 20 }, respace),
  against_a_tenth("time-repeated", { title = "the same, reworded, with many repeated lines", ratio = 20 }, reword, true),
  against_a_tenth("memory", MEMORY, respace, false, { measure = allocated }),
  against_conform("checked", "the first row, with the answer checked as layout", 0.1, 11, THIRD, CHECKED),
  against_conform("checked-words", "the same, with words added", 0.1, 11, source(10000, 3, label), CHECKED),
  against_a_tenth("checked", { title = "100,000 lines, checked as layout", ratio = 20 }, respace, false, CHECKED),
  against_conform("none", "10,000 lines, none changed", 0.7, 21, source(10000, math.huge, respace)),
  against_conform("all", "10,000 lines, all respaced", 1, 21, source(10000, 1, respace)),
  against_conform("all-words", "10,000 lines, all reworded", 1, 21, source(10000, 1, reword)),
  against_conform("few", "300 lines, 5 changed", 1, 101, source(300, 59, reword)),
  against_conform("attached", "the first row with treesitter, clangd and 5,000 extmarks", 0.2, 9, THIRD, ATTACHED),
  against_conform("json-expand", "a 2 MB line of JSON expanded", 1, 11, expanded_json),
  against_conform("json-collapse", "and back to one line", 1, 11, collapsed_json),
}
