-- PREEN_SAMPLES is `replay` (the default), `run` or `record`. PREEN_TOOLS narrows the tools to those it names.
local harness = require("spec.catalog.harness")
local installer = require("spec.support.install")
local recordings = require("spec.catalog.harness.recordings")
local registries = require("spec.support.install.registries")
local samples = require("spec.catalog.samples")
local sandbox = require("spec.catalog.harness.sandbox")

local mode = vim.env.PREEN_SAMPLES or "replay"

local function define(kind, name, sample)
  local installs = samples.installs(sample)
  if sample.constructed then
    it("reads constructed output", function()
      harness.feed_constructed(name, sample)
    end)
  end
  if not sample.install then
    return
  elseif #installs == 0 then
    it("runs in-process", function()
      harness.run_in_process(kind, name, sample)
    end)
  elseif mode == "record" then
    it("is recorded", function()
      harness.record(kind, name, sample)
    end)
  elseif mode == "replay" then
    it("replays its recording", function()
      harness.replay(kind, name, sample, recordings.load(kind, name))
    end)
  end
  if mode == "run" or (mode == "replay" and vim.list_contains(samples.ALWAYS_RUN[kind], name)) then
    for _, install in ipairs(installs) do
      local title, need = "runs from " .. installer.label(install), registries.unmet_need(install)
      if need then
        pending(("%s, which %s"):format(title, need))
      else
        it(title, function()
          harness.run(kind, name, sample, install)
        end)
      end
    end
  end
end

for _, kind in ipairs(samples.KINDS) do
  for _, name in ipairs(samples.chosen(samples.names(kind))) do
    describe(("the %s %s"):format(kind:sub(1, -2), name), function()
      after_each(sandbox.close)
      define(kind, name, samples.load(kind, name))
    end)
  end
end

for _, name in ipairs(samples.CHOSEN) do
  if not (samples.load("formatters", name) or samples.load("linters", name)) then
    error(("TOOLS names %s, which has no sample in spec/catalog/samples/"):format(name), 0)
  end
end
