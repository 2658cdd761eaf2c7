-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
local ____context = require("preen.tool.context")
local compute = ____context.compute
local ____merge = require("preen.tool.merge")
local mergeTools = ____merge.mergeTools
local ____working_2Ddirectory = require("preen.tool.working-directory")
local findRoot = ____working_2Ddirectory.findRoot
local rootMarkers = ____working_2Ddirectory.rootMarkers
local ____habits = require("preen.compat.habits")
local ignoringLocalSettings = ____habits.ignoringLocalSettings
local without = ____habits.without
local ____shown_2Dargs = require("preen.compat.shown-args")
local insertions = ____shown_2Dargs.insertions
local usualArgs = ____shown_2Dargs.usualArgs
local withInsertions = ____shown_2Dargs.withInsertions
local ____shown_2Dcommand = require("preen.compat.shown-command")
local commandIn = ____shown_2Dcommand.commandIn
local function named(names)
    return function(name) return __TS__ArrayIncludes(
        vim.split(names, " "),
        name
    ) end
end
local hasComputedArgs = named("biome csharpier darker deno_fmt format-queries isort jq markdown-toc prettier pruner rescript-format rustfmt shfmt spotless_gradle spotless_maven tex-fmt uncrustify vsg yew-fmt")
local hasComputedCommand = named("biome biome-check biome-organize-imports css_beautify dprint easy-coding-standard eslint_d html_beautify js_beautify liquidsoap-prettier oxfmt oxlint php_cs_fixer phpcbf phpinsights pint prettier prettierd pretty-php standard-clj standardjs stylelint styler tlint trunk twig-cs-fixer typespec")
local WIDEST_JQ_INDENT = 7
local HABITS = {
    jq = function(formatter)
        formatter.args = function(_self, ____bindingPattern0)
            local shiftwidth
            shiftwidth = ____bindingPattern0.shiftwidth
            return {
                "--indent",
                math.min(shiftwidth, WIDEST_JQ_INDENT)
            }
        end
    end,
    latexindent = ignoringLocalSettings,
    swiftlint = without({["--format"] = 0})
}
local views = {}
local function asConformRunsIt(name)
    local own = builtin("formatter", name)
    local ____temp_0
    if own == nil then
        ____temp_0 = nil
    else
        ____temp_0 = __TS__ObjectAssign({}, own)
    end
    local copy = ____temp_0
    if copy ~= nil then
        local ____opt_1 = HABITS[name]
        if ____opt_1 ~= nil then
            ____opt_1(copy)
        end
    end
    return copy
end
function ____exports.shownCwd(formatter)
    if formatter.cwd ~= nil or #rootMarkers(formatter) == 0 then
        return formatter.cwd
    end
    return function(_self, ctx) return findRoot(formatter, ctx) end
end
local function shownArgs(name, base)
    if base.command == nil then
        return base.args
    end
    if not hasComputedArgs(name) then
        return usualArgs(base) or base.args
    end
    return function(____self, ctx) return vim.deepcopy(compute(base.args, ____self or base, ctx) or ({})) end
end
function ____exports.viewOf(name)
    local base = asConformRunsIt(name)
    if base == nil or views[name] ~= nil then
        local ____opt_3 = views[name]
        return ____opt_3 and ____opt_3.editable
    end
    local function command(_self, ctx)
        return commandIn(base, ctx)
    end
    local shown = __TS__ObjectAssign(
        {},
        base,
        {
            args = shownArgs(name, base),
            cwd = ____exports.shownCwd(base),
            command = hasComputedCommand(name) and command or base.command
        }
    )
    views[name] = {
        editable = vim.deepcopy(shown),
        shown = shown
    }
    return views[name].editable
end
local function editedArgs(____bindingPattern0, base)
    local shown
    local editable
    editable = ____bindingPattern0.editable
    shown = ____bindingPattern0.shown
    local lists = vim.islist(editable.args) and vim.islist(shown.args)
    local ____lists_5
    if lists then
        ____lists_5 = insertions(editable.args, shown.args)
    else
        ____lists_5 = nil
    end
    local gaps = ____lists_5
    if gaps == nil then
        return editable.args
    end
    return function(____self, ctx)
        local own = compute(base.args, ____self, ctx) or ({})
        return type(own) == "string" and own or withInsertions(own, gaps)
    end
end
function ____exports.editedBuiltin(name)
    local base, view = asConformRunsIt(name), views[name]
    if base == nil or view == nil then
        return base
    end
    local editable, shown = view.editable, view.shown
    local kept, edits = __TS__ObjectAssign({}, base), {}
    for key in pairs(__TS__ObjectAssign({}, shown, editable)) do
        do
            if vim.deep_equal(editable[key], shown[key]) then
                goto __continue23
            end
            if editable[key] == nil then
                kept[key] = nil
            else
                local ____edits_7 = edits
                local ____key_8 = key
                local ____temp_6
                if key == "args" then
                    ____temp_6 = editedArgs(view, base)
                else
                    ____temp_6 = editable[key]
                end
                ____edits_7[____key_8] = ____temp_6
            end
        end
        ::__continue23::
    end
    return mergeTools(
        kept,
        __TS__ObjectAssign({range_args = kept.range_args}, edits)
    )
end
return ____exports
