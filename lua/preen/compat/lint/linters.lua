-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local claim, adopt, views, claims
local ____adapters = require("preen.config.adapters")
local adapters = ____adapters.adapters
local ____state = require("preen.config.state")
local tables = ____state.tables
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
local ____registry = require("preen.tool.registry")
local lookUp = ____registry.lookUp
local ____own_2Dmodule = require("preen.compat.own-module")
local ownModule = ____own_2Dmodule.ownModule
local ____shape = require("preen.compat.lint.shape")
local evaluate = ____shape.evaluate
local ____translate = require("preen.compat.lint.translate")
local BLANK = ____translate.BLANK
local show = ____translate.show
local translate = ____translate.translate
function ____exports.toDefinition(name, given)
    local origin = views[given._origin or ""]
    if origin ~= nil then
        return __TS__ObjectAssign(
            {},
            translate(given, origin.shown, origin.base),
            {inherit = false}
        )
    end
    local ____temp_4 = builtin("linter", name) or ({})
    local executes_code = ____temp_4.executes_code
    return __TS__ObjectAssign(
        {},
        translate(given, BLANK.shown, BLANK.base),
        {executes_code = executes_code, inherit = false}
    )
end
function claim(name)
    local function entry(buf)
        local given = evaluate(
            rawget(____exports.linters, name),
            buf
        )
        if given ~= nil and type(given) ~= "table" then
            error(
                "expected a table, got a " .. type(given),
                0
            )
        end
        local ____temp_6
        if given == nil then
            ____temp_6 = nil
        else
            ____temp_6 = ____exports.toDefinition(name, given)
        end
        return ____temp_6
    end
    claims[name] = {
        value = rawget(____exports.linters, name),
        entry = entry
    }
    tables.linters[name] = entry
end
function adopt(name)
    if tables.linters[name] ~= nil then
        return nil
    end
    local own = ownModule("lint.linters", name)
    ____exports.linters[name] = own
    return own
end
views = {}
claims = {}
local function isClaimed(name)
    return claims[name] ~= nil and claims[name].entry == tables.linters[name]
end
local function isEdited(____bindingPattern0)
    local shown
    local editable
    editable = ____bindingPattern0.editable
    shown = ____bindingPattern0.shown
    return not vim.deep_equal(editable, shown)
end
local CALLABLE = {__call = function(self)
    return vim.deepcopy(self)
end}
function ____exports.viewOf(name)
    local view = views[name]
    local ____isClaimed_result_0
    if isClaimed(name) then
        ____isClaimed_result_0 = nil
    else
        ____isClaimed_result_0 = tables.linters[name]
    end
    local entry = ____isClaimed_result_0
    if view ~= nil and (view.entry == entry or isClaimed(name) or isEdited(view)) then
        return view.editable
    end
    local ____temp_1
    if entry == nil then
        ____temp_1 = builtin("linter", name)
    else
        ____temp_1 = lookUp(
            "linter",
            name,
            vim.api.nvim_get_current_buf()
        ).definition
    end
    local base = ____temp_1
    if base == nil then
        return nil
    end
    local shown = show(name, base)
    local editable = view and view.editable or setmetatable({}, CALLABLE)
    for key in pairs(editable) do
        editable[key] = nil
    end
    views[name] = {
        editable = __TS__ObjectAssign(
            editable,
            vim.deepcopy(shown)
        ),
        shown = shown,
        base = base,
        entry = entry
    }
    return editable
end
____exports.linters = setmetatable(
    {},
    {
        __index = function(self, name)
            local ____temp_5
            if type(name) == "string" then
                ____temp_5 = adopt(name) or ____exports.viewOf(name)
            else
                ____temp_5 = nil
            end
            return ____temp_5
        end,
        __newindex = function(self, name, value)
            rawset(____exports.linters, name, value)
            if value ~= nil then
                claim(name)
            end
        end
    }
)
local function amend(name, define)
    local assigned = rawget(____exports.linters, name) or adopt(name)
    local ____temp_9 = assigned ~= nil
    if ____temp_9 then
        local ____opt_7 = claims[name]
        ____temp_9 = assigned ~= (____opt_7 and ____opt_7.value)
    end
    if ____temp_9 then
        claim(name)
    end
    local view = views[name]
    if view == nil or not isEdited(view) or assigned ~= nil and isClaimed(name) then
        return define()
    end
    return translate(
        view.editable,
        view.shown,
        define()
    )
end
adapters.lint = {amend = function(kind, name, define) return kind == "linter" and amend(name, define) or nil end}
return ____exports
