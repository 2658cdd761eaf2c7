-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____notices = require("preen.report.notices")
local notify = ____notices.notify
local ____trust = require("preen.project.trust")
local projectOf = ____trust.projectOf
local announced = {}
function ____exports.announceHeld(____bindingPattern0, ctx)
    local reason
    local name
    name = ____bindingPattern0.name
    reason = ____bindingPattern0.reason
    local project = projectOf(ctx.dirname)
    if announced[project] ~= nil then
        return
    end
    announced[project] = true
    notify(3, (name .. " is held back: ") .. reason, false)
end
return ____exports
