-- Prints what each built-in tool says of itself, with the evidence for it, as JSON for scripts/tool-list.ts.
vim.opt.runtimepath:prepend(vim.fn.getcwd())
package.path = "./?/init.lua;" .. package.path
local catalog = require("preen.tool.catalog")
local exemptions = require("spec.catalog.conformance.exemptions")
local recordings = require("spec.catalog.harness.recordings")
local results = require("spec.catalog.conformance.results")
local samples = require("spec.catalog.samples")

local tools = {}
for _, kind in ipairs({ "formatter", "linter" }) do
  for _, name in ipairs(catalog.builtinNames(kind)) do
    local definition, sample = catalog.builtin(kind, name), samples.load(kind .. "s", name) or {}
    local tool = { kind = kind .. "s", name = name, sample = sample }
    table.insert(tools, {
      kind = kind,
      name = name,
      meta = definition.meta,
      executesCode = definition.executes_code,
      grade = samples.grade(sample),
      inProcess = sample.install ~= nil and #samples.installs(sample) == 0,
      docs = sample.docs,
      notRun = sample.not_run,
      versions = recordings.versions(recordings.load(kind .. "s", name)),
      conformance = results.summary(tool),
      notCompared = exemptions.reason(tool),
    })
  end
end
io.stdout:write(vim.json.encode(tools))
