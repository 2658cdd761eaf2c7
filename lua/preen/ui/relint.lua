-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____triggers = require("preen.lint.triggers")
local lintsByItself = ____triggers.lintsByItself
local lintShownBuffers = ____triggers.lintShownBuffers
local ____select = require("preen.tool.select")
local suppliers = ____select.suppliers
function ____exports.relint()
    if lintsByItself() or #suppliers() > 0 then
        lintShownBuffers()
    end
end
return ____exports
