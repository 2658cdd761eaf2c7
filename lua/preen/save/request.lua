-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____notices = require("preen.report.notices")
local reportProblem = ____notices.reportProblem
local ____switches = require("preen.tool.switches")
local isOn = ____switches.isOn
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
function ____exports.saveRequest(setting, buf)
    local ____bufferOptions_result_0 = bufferOptions(buf)
    local buftype = ____bufferOptions_result_0.buftype
    local modifiable = ____bufferOptions_result_0.modifiable
    if buftype ~= "" or not modifiable or not isOn("formatter", buf) then
        return nil
    end
    local value = settings[setting]
    local ok, answer = pcall(function()
        if type(value) ~= "function" then
            return {options = value}
        end
        local options, done = value(buf)
        return {options = options, done = done}
    end)
    if not ok then
        reportProblem((setting .. " failed: ") .. answer)
        return nil
    end
    local ____answer_1 = answer
    local options = ____answer_1.options
    local done = ____answer_1.done
    if options == nil or options == false then
        return nil
    end
    return {
        options = __TS__ObjectAssign(
            {},
            type(options) == "table" and options or ({}),
            {bufnr = buf, async = setting == "format_after_save"}
        ),
        done = done
    }
end
return ____exports
