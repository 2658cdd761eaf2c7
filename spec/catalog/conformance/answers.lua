-- Gets the two answers to a case: preen's, and that of the tool's own command.
local sandbox = require("spec.catalog.harness.sandbox")
local stage = require("spec.catalog.conformance.stage")
local support = require("spec.support")
local tape = require("spec.catalog.harness.tape")

local M = {}

local system = vim.system

--- All that reading a linter's output takes, and nothing that decides how it is run.
local READING = { "parser", "stream", "positions", "severities", "severity", "filter", "postprocess" }

local function findings(name, wanted)
  require("preen").try_lint(name)
  vim.wait(sandbox.PATIENCE_MS, function()
    return #require("preen").get_running() == 0
  end, 1)
  local found = {}
  for _, diagnostic in ipairs(support.settled()) do
    if not wanted or diagnostic.source == wanted then
      table.insert(found, {
        line = diagnostic.lnum + 1,
        code = diagnostic.code and tostring(diagnostic.code),
        message = diagnostic.message,
        severity = vim.diagnostic.severity[diagnostic.severity],
        text = support.underlined(diagnostic),
      })
    end
  end
  return found
end

local function changed_files(box, before)
  local changed, created = {}, {}
  local after = tape.project_files(box)
  for path, text in pairs(before) do
    if after[path] ~= text then
      table.insert(changed, path:sub(#box.project + 2))
    end
  end
  for path in pairs(after) do
    if not before[path] then
      created[path:sub(#box.project + 2):match("^[^/]+")] = true
    end
  end
  return changed, created
end

--- The buffer's `text` or `findings`, the `notices`, and the files that were `changed` and `created`.
function M.of_preen(tool, box)
  local before, answer = tape.project_files(box), { before = support.text() }
  local file_options = { vim.bo.bomb, vim.bo.fileformat }
  if tool.kind == "formatters" then
    support.format({ formatters = { tool.name }, timeout_ms = sandbox.PATIENCE_MS })
  else
    answer.findings = findings(tool.name)
  end
  vim.wait(0)
  answer.text = support.text()
  answer.notices = vim.tbl_map(function(notice)
    return notice.message
  end, support.notices)
  answer.changed, answer.created = changed_files(box, before)
  answer.keeps_options = vim.deep_equal(file_options, { vim.bo.bomb, vim.bo.fileformat })
  answer.has_folder = vim.uv.fs_stat(vim.fs.dirname(box.file)) ~= nil
  return answer
end

local function folder_of(box, case)
  return box.project .. (case.from and "/" .. case.from or "")
end

--- Runs the tool's own command on the saved file. Gives its `code`, `stdout` and `stderr`, and the file as `written`.
function M.run_command(tool, box, case)
  local facts, folder = tool.sample.conformance, folder_of(box, case)
  local path = case.whole_folder and "." or box.file:sub(#folder + 2)
  local script = (case.whole_folder and facts.folder or facts.command):gsub("%$PATH", function()
    return vim.fn.shellescape(path)
  end)
  support.write(box.file, case.input)
  local process = system({ "sh", "-c", script }, { cwd = folder, detach = true })
  local exit = process:wait(sandbox.PATIENCE_MS)
  if not exit or exit.signal == vim.uv.constants.SIGKILL then
    -- The wait kills only the shell, so the tool would run on.
    vim.uv.kill(-process.pid, "sigkill")
    error(("`%s` did not end on %s; put `timeout` before it in the sample"):format(script, case.title))
  end
  assert(exit.code ~= 127, ("`%s` was not found: %s"):format(script, exit.stderr))
  local written = support.read(box.file)
  return {
    code = exit.code,
    stdout = sandbox.portable(box, exit.stdout),
    stderr = sandbox.portable(box, exit.stderr),
    written = written ~= case.input and written or nil,
  }
end

--- Reads a linter's own output with the definition's parser.
function M.findings_in(run, tool, box, case)
  local builtin = require("preen.tool.catalog").builtin("linter", tool.name)
  local reader = { command = "sh", stdin = false, cwd = folder_of(box, case), exit_codes = "any", source = "oracle" }
  for _, field in ipairs(READING) do
    reader[field] = builtin[field]
  end
  stage.save(box, case)
  require("preen").linters.oracle = reader
  tape.answer(box, function()
    return run
  end)
  return findings("oracle", "oracle")
end

--- As a buffer shows it: the line ends and the BOM are options, which a format keeps.
local function as_buffer(bytes)
  return (bytes:gsub("^\239\187\191", ""):gsub("\r\n", "\n"):gsub("([^\n])$", "%1\n"))
end

--- The text that a formatter's own command left in the file, or printed.
function M.text_in(run, case, prints)
  local printed = prints and not case.whole_folder and run.code == 0 and run.stdout:find("%S") and run.stdout
  return as_buffer(run.written or printed or case.input)
end

return M
