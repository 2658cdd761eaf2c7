-- Reads and writes what the suite found for a tool: for each install, a verdict on each row, and some calls to replay.
local recordings = require("spec.catalog.harness.recordings")
local samples = require("spec.catalog.samples")
local situations = require("spec.catalog.conformance.situations")

local M = {}

function M.load(tool)
  return recordings.load("conformance/" .. tool.kind, tool.name)
end

function M.save(tool, takes)
  recordings.save("conformance/" .. tool.kind, tool.name, takes)
end

--- Stands for the sample's part in the result. An exception's wording has none.
function M.digest(sample, install)
  local facts = vim.tbl_extend("force", sample.conformance, { exceptions = false })
  return vim.fn.sha256(recordings.digest(sample, install) .. vim.inspect(facts)):sub(1, 12)
end

--- The results, unless the sample has changed since.
function M.current(tool)
  local takes, installs = tool.sample.conformance and M.load(tool), samples.installs(tool.sample)
  if not takes or #takes ~= #installs then
    return nil
  end
  for index, take in ipairs(takes) do
    if take.digest ~= M.digest(tool.sample, installs[index]) then
      return nil
    end
  end
  return takes
end

local SAVED_FILE_ONLY = "It reads the saved file, so edits are linted when they are saved."

--- Why the tool may fail a row, if it may.
function M.exception(tool, row)
  local stated = (tool.sample.conformance.exceptions or {})[row]
  local definition = require("preen.tool.catalog").builtin(tool.kind:sub(1, -2), tool.name)
  local needs_saving = tool.kind == "linters" and not require("preen.lint.inspect").readsUnsavedText(definition)
  return stated or row == "unsaved" and needs_saving and SAVED_FILE_ONLY or nil
end

--- The rows that `passed` on every install, and those that `failed`, each with its `exception` if it has one.
function M.summary(tool)
  local takes = M.current(tool)
  if not takes then
    return nil
  end
  local summary = { passed = {}, failed = {} }
  for _, row in ipairs(situations.ROWS) do
    local failed = vim.iter(takes):any(function(take)
      return take.rows[row] == "failed"
    end)
    if failed then
      table.insert(summary.failed, { row = row, exception = M.exception(tool, row) })
    elseif takes[#takes].rows[row] then
      table.insert(summary.passed, row)
    end
  end
  return summary
end

return M
