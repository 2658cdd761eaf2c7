-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local takeSnapshot = ____snapshot.takeSnapshot
local ____fixes = require("preen.fix.fixes")
local standingIn = ____fixes.standingIn
local withFixes = ____fixes.withFixes
local ____run = require("preen.lint.run")
local lintLines = ____run.lintLines
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____resolve = require("preen.tool.resolve")
local resolveDefinition = ____resolve.resolveDefinition
local ____rewrite = require("preen.compat.null-ls.sources.rewrite")
local replaceIfUnchanged = ____rewrite.replaceIfUnchanged
local function fixesOf(name, changes)
    return {code_actions = function(____bindingPattern0)
        local range
        local buf
        buf = ____bindingPattern0.buf
        range = ____bindingPattern0.range
        local ctx, snapshot = contextOf(buf), takeSnapshot(buf)
        local linter = resolveDefinition(
            "linter",
            name,
            __TS__ObjectAssign(
                {},
                builtin("linter", name),
                changes
            ),
            ctx,
            "incidental"
        )
        if linter.state == "missing" then
            error(linter.reason, 0)
        end
        local ____temp_0
        if linter.state == "ready" then
            ____temp_0 = lintLines(linter, ctx, snapshot.lines)
        else
            ____temp_0 = nil
        end
        local report = ____temp_0
        if report == nil then
            return {}
        end
        return __TS__ArrayFlatMap(
            standingIn({report}, snapshot.lines, {range.start[1] - 1, range["end"][1] - 1}),
            function(____, ____bindingPattern0)
                local fixes
                local diagnostic
                diagnostic = ____bindingPattern0.diagnostic
                fixes = ____bindingPattern0.fixes
                return __TS__ArrayMap(
                    fixes,
                    function(____, fix) return {
                        title = fix.title or "Fix: " .. diagnostic.message,
                        action = function()
                            replaceIfUnchanged(
                                snapshot,
                                withFixes(snapshot.lines, {fix})
                            )
                        end
                    } end
                )
            end
        )
    end}
end
local function placeOf(____bindingPattern0)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    return {line = from.line, column = from.column, end_line = to.line, end_column = to.column}
end
local function findingOf(____bindingPattern0)
    local suggestion
    local message
    local at
    at = ____bindingPattern0.at
    message = ____bindingPattern0.message
    suggestion = ____bindingPattern0.suggestion
    if suggestion == nil then
        return __TS__ObjectAssign(
            {},
            placeOf(at),
            {message = message}
        )
    end
    local edits = {__TS__ObjectAssign(
        {},
        placeOf(suggestion.at),
        {replacement = suggestion.fix}
    )}
    return __TS__ObjectAssign(
        {},
        placeOf(at),
        {message = message, fixes = {{safe = true, edits = edits}}}
    )
end
____exports.statix = fixesOf(
    "statix",
    {
        args = {"check", "--format", "json", "--stdin"},
        parser = fromJson(function(____bindingPattern0)
            local report
            report = ____bindingPattern0.report
            return __TS__ArrayFlatMap(
                report,
                function(____, ____bindingPattern0)
                    local diagnostics
                    diagnostics = ____bindingPattern0.diagnostics
                    return collect(diagnostics, findingOf)
                end
            )
        end)
    }
)
____exports.proselint = fixesOf("proselint", {temp_file = true})
return ____exports
