-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____jobs = require("preen.buffer.jobs")
local cancelJob = ____jobs.cancelJob
local ____publish = require("preen.lint.publish")
local withdraw = ____publish.withdraw
local ____run = require("preen.lint.run")
local lintJob = ____run.lintJob
local ____activity = require("preen.report.activity")
local runningTools = ____activity.runningTools
local ____notices = require("preen.report.notices")
local notify = ____notices.notify
local ____suggest = require("preen.text.suggest")
local didYouMean = ____suggest.didYouMean
local ____registry = require("preen.tool.registry")
local toolNames = ____registry.toolNames
local ____switches = require("preen.tool.switches")
local isOn = ____switches.isOn
local turn = ____switches.turn
local ____relint = require("preen.ui.relint")
local relint = ____relint.relint
local THIS_BUFFER = "buffer"
local KINDS = {format = "formatter", lint = "linter"}
local LABELS = {format = "formatting on save", lint = "linting"}
function ____exports.switchWords()
    local ____array_0 = __TS__SparseArrayNew(
        "format",
        "lint",
        THIS_BUFFER,
        unpack(toolNames("formatter"))
    )
    __TS__SparseArrayPush(
        ____array_0,
        unpack(toolNames("linter"))
    )
    return {__TS__SparseArraySpread(____array_0)}
end
local function switchFor(word)
    if not __TS__ArrayIncludes(
        ____exports.switchWords(),
        word
    ) then
        error(
            (("\"" .. word) .. "\" is not format, lint, buffer or a tool") .. didYouMean(
                word,
                ____exports.switchWords()
            ),
            0
        )
    end
    return KINDS[word] or "tool:" .. word
end
local function stopLintersThatAreOff()
    local function isOff(name, buf)
        return not isOn("linter", buf) or not isOn("tool:" .. name, buf)
    end
    for ____, buf in ipairs(vim.api.nvim_list_bufs()) do
        for ____, name in ipairs(runningTools(buf, "linter")) do
            if isOff(name, buf) then
                cancelJob(
                    buf,
                    lintJob(name),
                    "switched off"
                )
            end
        end
    end
    local ____opt_1 = package.loaded["preen.lint.project"]
    if ____opt_1 ~= nil then
        ____opt_1.dropProjects(function(name) return not isOn("linter", nil) or not isOn("tool:" .. name, nil) end)
    end
    withdraw(isOff)
end
function ____exports.setSwitches(words, wanted, bang)
    local buf = (bang or __TS__ArrayIncludes(words, THIS_BUFFER)) and vim.api.nvim_get_current_buf() or nil
    local named = __TS__ArrayFilter(
        words,
        function(____, word) return word ~= THIS_BUFFER end
    )
    local subjects = #named == 0 and ({"format", "lint"}) or named
    local switches = __TS__ArrayMap(
        subjects,
        function(____, word) return switchFor(word) end
    )
    local ____wanted_3 = wanted
    if ____wanted_3 == nil then
        ____wanted_3 = not __TS__ArraySome(
            switches,
            function(____, key) return isOn(key, buf) end
        )
    end
    local on = ____wanted_3
    for ____, key in ipairs(switches) do
        turn(key, on, buf)
    end
    if on then
        relint()
    else
        stopLintersThatAreOff()
    end
    local what = table.concat(
        __TS__ArrayMap(
            subjects,
            function(____, word) return LABELS[word] or word end
        ),
        " and "
    )
    notify(2, (((what .. ": ") .. (on and "on" or "off")) .. " ") .. (buf == nil and "everywhere" or "in this buffer"))
end
return ____exports
