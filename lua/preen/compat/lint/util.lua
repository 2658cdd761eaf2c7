-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____files = require("preen.util.files")
local isDirectory = ____files.isDirectory
local ____lua = require("preen.util.lua")
local truthy = ____lua.truthy
local ____paths = require("preen.util.paths")
local foldersUpFrom = ____paths.foldersUpFrom
local function wrapParser(parser, change)
    local function changeAll(diagnostics)
        local kept = {}
        for ____, diagnostic in ipairs(diagnostics) do
            local changed = change(diagnostic)
            if changed ~= nil and truthy(changed) then
                kept[#kept + 1] = changed
            end
        end
        return kept
    end
    if type(parser) == "function" then
        return function(output, bufnr, cwd) return changeAll(parser(output, bufnr, cwd)) end
    end
    return __TS__ObjectAssign(
        {},
        parser,
        {on_done = function(publish, bufnr, cwd)
            parser.on_done(
                function(diagnostics)
                    publish(
                        changeAll(diagnostics),
                        bufnr
                    )
                end,
                bufnr,
                cwd
            )
        end}
    )
end
function ____exports.wrap(linter, change)
    if type(linter) == "function" then
        return function() return ____exports.wrap(
            linter(),
            change
        ) end
    end
    if (linter and linter.parser) == nil then
        error("preen: lint.util.wrap: expected a linter with a parser; check its name", 0)
    end
    return __TS__ObjectAssign(
        {},
        vim.deepcopy(linter),
        {parser = wrapParser(linter.parser, change)}
    )
end
function ____exports.find_nearest_directory(name)
    local paths = __TS__ArrayMap(
        foldersUpFrom(contextOf(0).dirname),
        function(____, folder) return vim.fs.joinpath(folder, name) end
    )
    local found = __TS__ArrayFind(
        paths,
        function(____, path) return isDirectory(path) end
    )
    return found == nil and "" or found .. "/"
end
return ____exports
