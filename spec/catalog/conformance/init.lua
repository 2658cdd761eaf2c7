-- Compares preen with a tool's own command, row by row. See docs/adding-a-tool.md.
local answers = require("spec.catalog.conformance.answers")
local assert = require("luassert")
local installer = require("spec.support.install")
local judge = require("spec.catalog.conformance.judge").judge
local results = require("spec.catalog.conformance.results")
local samples = require("spec.catalog.samples")
local sandbox = require("spec.catalog.harness.sandbox")
local situations = require("spec.catalog.conformance.situations")
local stage = require("spec.catalog.conformance.stage")
local tape = require("spec.catalog.harness.tape")
local tools = require("spec.support.tools")

local M = {}

local system = vim.system

--- Where it ran, since a daemon may belong to its folder. A mirror is gone by now.
local function stop_daemon(tool, box, calls)
  local last = calls[#calls]
  if tool.sample.stop and last then
    local argv = { sandbox.localized(box, last.argv[1]), unpack(tool.sample.stop) }
    local folder = sandbox.localized(box, last.cwd or "<project>")
    system(argv, { cwd = vim.uv.fs_stat(folder) and folder or box.project }):wait(60000)
  end
end

--- Gives preen's answer and the take: the `calls` that preen made, and the `run` of the tool's own command.
local function play_for_real(tool, box, case, plain)
  if tool.name == "eslint_d" then
    system({ "eslint_d", "start" }, { cwd = box.project }):wait(sandbox.PATIENCE_MS)
    tools.wait_for_eslint_d(box.project)
  end
  local finish = tape.record(box)
  local ours = answers.of_preen(tool, box)
  local take = { calls = finish() }
  stop_daemon(tool, box, take.calls)
  local same_project = case.like_plain or case.row == "unsaved" and case.saved
  take.run = same_project and plain.theirs.run or answers.run_command(tool, box, case)
  return ours, take
end

local function play_back(tool, box, take)
  local requests = tape.replay(box, take.calls)
  sandbox.stand_in(box, take.program)
  local ours = answers.of_preen(tool, box)
  local recorded, made = requests()
  assert.same(recorded, made, ("the calls are stale: run `make record TOOLS=%s`"):format(tool.name))
  return ours, take
end

local function their_answer(tool, box, case, run, plain)
  if tool.kind == "linters" then
    return { run = run, findings = answers.findings_in(run, tool, box, case) }
  end
  local prints = not (plain and plain.theirs.run or run).written
  return { run = run, text = answers.text_in(run, case, prints) }
end

local function complaint_about(case, failure, take)
  local words = type(failure) == "table" and "the sample is at fault: " .. failure.sample or failure
  local last = take.calls[#take.calls] or {}
  local evidence = vim.inspect({ last.argv, last.cwd, last.code, last.stderr, command = take.run })
  return ("%s, %s: %s\n%s"):format(case.row, case.title, words, evidence:gsub("%s*\n%s*", " "):sub(1, 700))
end

--- Plays the rows with `play(case, plain)`. Gives each row's verdict, each case's take, and the unexcused failures.
local function compare(tool, rows, play)
  local verdicts, takes, complaints, plain = {}, {}, {}, nil
  for _, row in ipairs(rows) do
    for _, case in ipairs(situations.cases(row, tool.sample)) do
      local box, ours, take = play(case, plain)
      local theirs = their_answer(tool, box, case, take.run, plain)
      plain = plain or { ours = ours, theirs = theirs }
      local ok, failure = pcall(judge, case, ours, theirs, plain, tool.sample)
      verdicts[row] = ok and (verdicts[row] or "passed") or "failed"
      takes[row .. ": " .. case.title] = take
      if not ok and (type(failure) == "table" or not results.exception(tool, row)) then
        table.insert(complaints, complaint_about(case, failure, take))
      end
    end
    if row == "plain" and #complaints > 0 then
      break
    end
  end
  return verdicts, takes, complaints
end

local function with_plain(rows)
  return vim.tbl_filter(function(row)
    return row == "plain" or vim.list_contains(rows, row)
  end, situations.ROWS)
end

--- Runs the rows on one install of the real program. Gives the result to record, and the failures.
function M.run(whole, index, rows, rows_to_replay)
  local tool, install = situations.for_install(whole, index), samples.installs(whole.sample)[index]
  local bin = installer.bin(install)
  local verdicts, takes, complaints = compare(tool, with_plain(rows), function(case, plain)
    local box = stage.open(tool, case, bin)
    return box, play_for_real(tool, box, case, plain)
  end)
  local result = { install = installer.label(install), digest = results.digest(whole.sample, install), rows = verdicts }
  for title, take in pairs(rows_to_replay and takes or {}) do
    if vim.list_contains(with_plain(rows_to_replay), title:match("^[^:]+")) then
      result.takes = result.takes or {}
      result.takes[title] = take
    end
  end
  return result, complaints
end

--- Runs the rows on recorded calls. Gives the failures.
function M.replay(whole, result, rows)
  local tool = situations.for_install(whole, #samples.installs(whole.sample))
  local program = result.takes["plain: the sample"].calls[1].argv[1]
  local _, _, complaints = compare(tool, with_plain(rows), function(case)
    local box, take = stage.open(tool, case), result.takes[case.row .. ": " .. case.title]
    return box, play_back(tool, box, vim.tbl_extend("error", take, { program = program }))
  end)
  return complaints
end

return M
