local exemptions = require("spec.catalog.conformance.exemptions")
local samples = require("spec.catalog.samples")

for _, kind in ipairs(samples.KINDS) do
  describe("each of the " .. kind .. " that is run", function()
    it("is compared with its own command, or else has a reason", function()
      local unexplained, needless = {}, {}
      for _, name in ipairs(samples.names(kind)) do
        local sample = samples.load(kind, name)
        local reason = exemptions.reason({ kind = kind, name = name, sample = sample })
        if samples.grade(sample) == "run" and not (sample.conformance or reason) then
          table.insert(unexplained, name)
        elseif sample.not_compared and sample.not_compared ~= reason then
          table.insert(needless, name)
        end
      end
      assert.same({}, unexplained, "their samples need `conformance`, or else `not_compared`")
      assert.same({}, needless, "their samples need no `not_compared`")
    end)
  end)
end
