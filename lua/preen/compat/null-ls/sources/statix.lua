-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____run = require("preen.lint.run")
local lintLines = ____run.lintLines
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____resolve = require("preen.tool.resolve")
local resolveTool = ____resolve.resolveTool
local ____rewrite = require("preen.compat.null-ls.sources.rewrite")
local rewriteBuffer = ____rewrite.rewriteBuffer
____exports.statix = {code_actions = function(____bindingPattern0)
    local row
    local lines
    local buf
    buf = ____bindingPattern0.buf
    lines = ____bindingPattern0.lines
    row = ____bindingPattern0.row
    local ctx = contextOf(buf)
    local linter = resolveTool("linter", "statix", ctx, "incidental")
    if linter.state == "missing" then
        error(linter.reason, 0)
    end
    local ____temp_2
    if linter.state == "ready" then
        local ____opt_0 = lintLines(linter, ctx, lines)
        ____temp_2 = ____opt_0 and ____opt_0.results or ({})
    else
        ____temp_2 = {}
    end
    local results = ____temp_2
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            results,
            function(____, ____bindingPattern0)
                local diagnostic
                diagnostic = ____bindingPattern0.diagnostic
                return diagnostic.lnum == row - 1
            end
        ),
        function(____, ____bindingPattern0)
            local col
            local message
            message = ____bindingPattern0.diagnostic.message
            col = ____bindingPattern0.diagnostic.col
            return {
                title = "Fix: " .. message,
                action = function()
                    rewriteBuffer(
                        buf,
                        "statix",
                        {
                            command = "statix",
                            args = {
                                "single",
                                "--stdin",
                                "--position",
                                (tostring(row) .. ",") .. tostring(col + 1)
                            },
                            read_output = function(output) return (string.gsub(output, "\n$", "")) end
                        }
                    )
                end
            }
        end
    )
end}
return ____exports
