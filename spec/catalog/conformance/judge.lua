-- Decides whether preen's answer to a case agrees with the command's. Each check throws what differs.
local situations = require("spec.catalog.conformance.situations")

local M = {}

local function demand(holds, complaint, ...)
  if not holds then
    local shown = vim.tbl_map(function(value)
      return vim.inspect(value, { newline = " ", indent = "" }):sub(1, 700)
    end, { ... })
    error(complaint:format(unpack(shown)), 0)
  end
end

--- Where the sample's own facts do not make the situation, no exception excuses it.
local function demand_of_sample(holds, complaint)
  if not holds then
    error({ sample = complaint })
  end
end

local function result_of(answer)
  return answer.findings or answer.text
end

local function left_alone(answer, ours)
  return answer.findings and #answer.findings == 0 or not answer.findings and answer.text == ours.before
end

local function same_result(ours, theirs)
  local same = vim.deep_equal(result_of(theirs), result_of(ours))
  demand(
    same,
    "the command gives %s\nbut preen gives %s\nwith the notices %s",
    result_of(theirs),
    result_of(ours),
    ours.notices
  )
end

local function agrees(ours, theirs)
  same_result(ours, theirs)
  demand(#ours.notices == 0, "preen gives the notices %s", ours.notices)
end

local function words_of(text)
  return vim.split(
    text:gsub("\27%[[%d;]*m", ""):gsub("%S+:%d+", ""):gsub("%S*/", ""):lower(),
    "[^%a]+",
    { trimempty = true }
  )
end

--- Whether three words in a row, or all of a shorter output, are in the notice.
local function quotes(notice, run)
  local said, shown = words_of(run.stdout .. " " .. run.stderr), table.concat(words_of(notice), " ")
  for first = 1, math.max(1, #said - 2) do
    if shown:find(table.concat(vim.list_slice(said, first, first + 2), " "), 1, true) then
      return true
    end
  end
  return false
end

local function refuses(ours, theirs)
  demand(left_alone(ours, ours), "the command refuses with %s\nbut preen gives %s", theirs.run, result_of(ours))
  demand(#ours.notices == 1, "the command refuses with %s\nbut preen's notices are %s", theirs.run, ours.notices)
  demand(quotes(ours.notices[1], theirs.run), "the notice %s lacks the cause in %s", ours.notices[1], theirs.run)
end

--- For a text or config that the command may reject, or take in its stride.
local function agrees_or_refuses(ours, theirs, plain)
  local complains = theirs.run.code ~= 0 or theirs.run.stderr:find("%S") and not plain.theirs.run.stderr:find("%S")
  if complains and left_alone(theirs, ours) then
    refuses(ours, theirs)
  elseif complains and not ours.findings and theirs.run.code ~= plain.theirs.run.code and left_alone(ours, ours) then
    refuses(ours, theirs)
  else
    same_result(ours, theirs)
  end
end

local function is_named(finding, sample)
  return vim.iter(sample.findings):any(function(named)
    return named.line == finding.line and named.text == finding.text
  end)
end

--- Both answers are placed by the same code, so the underlines are held against those of the plain sample.
local function underlines_the_same(ours, plain, sample, case)
  for _, usual in ipairs(plain.ours.findings or {}) do
    local texts = {}
    for _, found in ipairs(ours.findings) do
      if found.line == usual.line and found.code == usual.code and found.message == usual.message then
        table.insert(texts, found.text)
      end
    end
    local wanted = case.input:find(situations.MARK) and usual.text
      or usual.text:gsub(situations.MARK, situations.SYMBOLS)
    local holds = #texts == 0 or not is_named(usual, sample) or vim.list_contains(texts, wanted)
    demand(holds, "on line %s, preen underlines %s in place of %s", usual.line, texts, wanted)
  end
end

local rows = { config = agrees, by_path = agrees, sibling = agrees, unsaved = agrees }
rows.broken, rows.syntax = agrees_or_refuses, agrees_or_refuses

function rows.plain(ours, theirs)
  demand_of_sample(not left_alone(theirs, ours), "the command gives no change or finding that can be read")
  agrees(ours, theirs)
end

--- Only whether the file is left alone is compared, since a run over a folder may take another config.
function rows.ignore(ours, theirs, _, _, case)
  local ignored = left_alone(theirs, ours)
  demand_of_sample(
    case.ignored == nil or case.ignored == ignored,
    ignored and "it ignores too much" or "it is not ignored"
  )
  local complaint = ignored and "the command ignores it, but preen gives %s" or "preen ignores it, and gives %s"
  demand(ignored == left_alone(ours, ours), complaint, result_of(ours))
  demand(#ours.notices == 0, "preen gives the notices %s", ours.notices)
end

function rows.noisy(ours, _, plain)
  agrees(ours, plain.theirs)
  demand(vim.deep_equal(plain.ours.created, ours.created), "preen's run created %s", ours.created)
end

local function without_underlines(answer)
  local bare = answer.findings
    and vim.tbl_map(function(finding)
      return vim.tbl_extend("force", finding, { text = false })
    end, answer.findings)
  return vim.tbl_extend("force", answer, { findings = bare })
end

function rows.text(ours, theirs, plain, sample, case)
  -- A formatter gets the text without the BOM and with LF, so it may do better than its own command.
  local does_better = not ours.findings and ours.text == plain.ours.text and #ours.notices == 0
  if not does_better then
    agrees_or_refuses(without_underlines(ours), without_underlines(theirs), plain)
  end
  underlines_the_same(ours, plain, sample, case)
end

--- `plain` holds `ours` and `theirs` for the sample as it is.
function M.judge(case, ours, theirs, plain, sample)
  if case.differs then
    demand_of_sample(not vim.deep_equal(result_of(theirs), result_of(plain.theirs)), "it does not change the result")
    demand_of_sample(theirs.run.code == 0 or not left_alone(theirs, ours), "the command rejects it")
  end
  rows[case.row](ours, theirs, plain, sample, case)
  demand(#ours.changed == 0, "preen's run changed %s on disk", ours.changed)
  demand(ours.keeps_options, "preen changed the buffer's BOM or line ends")
  demand(case.saved ~= false or not ours.has_folder, "preen made the file's folder")
end

return M
