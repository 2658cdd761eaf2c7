-- PREEN_SAMPLES and PREEN_TOOLS are as for the samples. ROWS narrows the rows to those it names.
local conformance = require("spec.catalog.conformance")
local installer = require("spec.support.install")
local results = require("spec.catalog.conformance.results")
local samples = require("spec.catalog.samples")
local sandbox = require("spec.catalog.harness.sandbox")
local situations = require("spec.catalog.conformance.situations")

local mode = vim.env.PREEN_SAMPLES or "replay"
local chosen_rows = vim.env.ROWS and vim.split(vim.env.ROWS, "%s+", { trimempty = true }) or situations.ROWS

--- The rows whose calls are kept, for `make test` to replay on the newest install.
local REPLAYED = {
  formatters = { markdownlint = { "ignore" }, shfmt = { "ignore", "syntax" }, yapf = { "config", "ignore", "broken" } },
  linters = {
    biomejs = { "broken" },
    clippy = { "broken" },
    cspell = { "ignore" },
    shellcheck = { "sibling" },
    yamllint = { "by_path" },
  },
}

local function fail_with(complaints)
  if #complaints > 0 then
    error(table.concat(complaints, "\n\n"), 0)
  end
end

local function record(tool, installs)
  local takes, complaints = {}, {}
  local earlier = vim.env.ROWS and assert(results.current(tool), "ROWS needs current results for the other rows") or {}
  for index in ipairs(installs) do
    local replayed = index == #installs and REPLAYED[tool.kind][tool.name] or nil
    local result, failures = conformance.run(tool, index, chosen_rows, replayed)
    for _, part in ipairs({ "rows", "takes" }) do
      local kept = (earlier[index] or {})[part]
      result[part] = kept and vim.tbl_extend("force", kept, result[part] or {}) or result[part]
    end
    takes[index] = result
    for _, failure in ipairs(failures) do
      table.insert(complaints, result.install .. ": " .. failure)
    end
  end
  results.save(tool, takes)
  fail_with(complaints)
end

local function check_results(tool)
  local facts, summary = tool.sample.conformance, results.summary(tool)
  assert.is_string(facts.command)
  for field in pairs(facts) do
    assert(vim.list_contains(situations.FIELDS, field), "conformance." .. field .. " is not a field of a sample")
  end
  assert(summary, ("the results are missing or stale: run `make record TOOLS=%s`"):format(tool.name))
  local unused = vim.deepcopy(facts.exceptions or {})
  for _, failed in ipairs(summary.failed) do
    assert(failed.exception, ("it fails the row %s, and states no exception"):format(failed.row))
    unused[failed.row] = nil
  end
  assert.same({}, unused, "it states an exception for a row that it does not fail")
end

local function define(tool)
  local installs, replayed = samples.installs(tool.sample), REPLAYED[tool.kind][tool.name]
  if mode == "run" then
    for index, install in ipairs(installs) do
      it("agrees with its own command from " .. installer.label(install), function()
        fail_with(select(2, conformance.run(tool, index, chosen_rows)))
      end)
    end
    return
  end
  it("has results, and a reason for each row that fails", function()
    if mode == "record" then
      record(tool, installs)
    end
    check_results(tool)
  end)
  if replayed then
    it("agrees with its own command's recording", function()
      fail_with(conformance.replay(tool, assert(results.current(tool), "the results are stale")[#installs], replayed))
    end)
  end
end

for _, kind in ipairs(samples.KINDS) do
  for _, name in ipairs(samples.chosen(samples.names(kind))) do
    local tool = { kind = kind, name = name, sample = samples.load(kind, name) }
    if tool.sample.conformance then
      describe(("in a project, the %s %s"):format(kind:sub(1, -2), name), function()
        after_each(sandbox.close)
        define(tool)
      end)
    end
  end
end
