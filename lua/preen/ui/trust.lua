-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____notices = require("preen.report.notices")
local notify = ____notices.notify
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____trust = require("preen.project.trust")
local projectOf = ____trust.projectOf
local trust = ____trust.trust
local untrust = ____trust.untrust
local ____relint = require("preen.ui.relint")
local relint = ____relint.relint
local function currentFolder()
    return contextOf(vim.api.nvim_get_current_buf()).dirname
end
function ____exports.trustProject()
    local project = projectOf(currentFolder())
    trust(project)
    notify(2, "tools may now run the code in " .. project)
    relint()
end
function ____exports.untrustProject()
    local removed = untrust(currentFolder())
    notify(
        2,
        #removed == 0 and projectOf(currentFolder()) .. " was not trusted" or "no longer trusted: " .. table.concat(removed, ", ")
    )
end
return ____exports
