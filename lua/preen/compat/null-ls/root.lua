-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____notices = require("preen.report.notices")
local reportProblem = ____notices.reportProblem
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local markerIn = ____markers.markerIn
local ____files = require("preen.util.files")
local isDirectory = ____files.isDirectory
local ____answer = require("preen.compat.null-ls.answer")
local answerOf = ____answer.answerOf
local ____config = require("preen.compat.null-ls.config")
local config = ____config.config
function ____exports.rootPattern(...)
    local names = {...}
    return function(path)
        local ____opt_0 = findMarker(
            path,
            __TS__ArrayFlat(names)
        )
        return ____opt_0 and ____opt_0.folder
    end
end
____exports.usualRoot = ____exports.rootPattern(".null-ls-root", "Makefile", ".git")
local askedRoots = {}
function ____exports.rootOf(filename)
    local ____config_2 = config
    local find = ____config_2.root_dir
    if find == nil then
        find = ____exports.usualRoot
    end
    local ask = ____config_2.root_dir_async
    local ok, root = pcall(function()
        local ____temp_7
        if ask == nil then
            ____temp_7 = find(filename)
        else
            local ____askedRoots_4, ____filename_5 = askedRoots, filename
            if ____askedRoots_4[____filename_5] == nil then
                local ____answerOf_result_3 = answerOf("root_dir_async", ask, filename)
                if ____answerOf_result_3 == nil then
                    ____answerOf_result_3 = false
                end
                ____askedRoots_4[____filename_5] = ____answerOf_result_3
            end
            ____temp_7 = askedRoots[filename]
        end
        return ____temp_7
    end)
    if not ok then
        reportProblem("null-ls: root_dir failed: " .. root)
    end
    return ok and type(root) == "string" and isDirectory(root) and root or vim.fn.getcwd()
end
function ____exports.conditionUtils(root)
    return {
        has_file = function(...)
            local names = {...}
            return markerIn(
                vim.fn.getcwd(),
                __TS__ArrayFlat(names)
            ) ~= nil
        end,
        root_has_file = function(...)
            local names = {...}
            return markerIn(
                root,
                __TS__ArrayFlat(names)
            ) ~= nil
        end,
        root_has_file_matches = function(pattern) return __TS__ArraySome(
            vim.fn.readdir(root),
            function(____, name) return matches(name, pattern) end
        ) end,
        root_matches = function(pattern) return matches(root, pattern) end
    }
end
return ____exports
