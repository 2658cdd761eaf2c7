-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local function componentOf(____bindingPattern0, wanted)
    local tool
    tool = ____bindingPattern0.tool
    local ____temp_0 = tool or ({})
    local driver = ____temp_0.driver
    local extensions = ____temp_0.extensions
    if extensions == nil then
        extensions = {}
    end
    if wanted == nil then
        return driver
    end
    local function isWanted(____bindingPattern0)
        local name
        local guid
        guid = ____bindingPattern0.guid
        name = ____bindingPattern0.name
        local ____temp_1
        if wanted.guid == nil then
            ____temp_1 = name == wanted.name
        else
            ____temp_1 = guid == wanted.guid
        end
        return ____temp_1
    end
    return extensions[(wanted.index or -1) + 1] or __TS__ArrayFind(
        extensions,
        function(____, each) return isWanted(each) end
    ) or driver
end
local function lookUp(run, ____bindingPattern0)
    local toolComponent
    local guid
    local index
    local id
    id = ____bindingPattern0.id
    index = ____bindingPattern0.index
    guid = ____bindingPattern0.guid
    toolComponent = ____bindingPattern0.toolComponent
    local component = componentOf(run, toolComponent)
    local rules = component and component.rules or ({})
    local parent = string.match(id or "", "^(.+)/[^/]*$")
    local function having(key, value)
        local ____temp_4
        if value == nil then
            ____temp_4 = nil
        else
            ____temp_4 = __TS__ArrayFind(
                rules,
                function(____, rule) return rule[key] == value end
            )
        end
        return ____temp_4
    end
    local indexed = rules[(index or -1) + 1]
    local agrees = id == nil or (indexed and indexed.id) == id or parent ~= nil and (indexed and indexed.id) == parent
    local ____agrees_9
    if agrees then
        ____agrees_9 = indexed
    else
        ____agrees_9 = nil
    end
    local rule = ____agrees_9 or having("guid", guid) or having("id", id) or having("id", parent) or indexed
    return {component = component, rule = rule}
end
function ____exports.ruleOf(run, result)
    return lookUp(
        run,
        __TS__ObjectAssign({id = result.ruleId, index = result.ruleIndex}, result.rule)
    )
end
local function withArguments(template, values)
    local single = (string.gsub((string.gsub(template, "{{", "")), "}}", ""))
    if values == nil and (contains(single, "{") or contains(single, "}")) then
        return template
    end
    local parts = {}
    local at = 1
    while at <= #template do
        local token = unpack(
            __TS__ArrayFlatMap(
                {
                    "^[^{}]+",
                    "^{{",
                    "^}}",
                    "^{%d+}",
                    "^."
                },
                function(____, pattern) return (string.match(template, pattern, at)) or ({}) end
            ),
            1,
            1
        )
        if token == nil then
            token = ""
        end
        local value = values and values[(tonumber((string.match(token, "^{(%d+)}$"))) or -1) + 1]
        parts[#parts + 1] = (token == "{{" or token == "}}") and string.sub(token, 2) or tostring(value or token)
        at = at + #token
    end
    return table.concat(parts)
end
local function withoutLinks(text)
    local function unescaped(words)
        return (string.gsub(words, "\\([%[%]\\])", "%1"))
    end
    return string.sub((string.gsub(
        " " .. text,
        "([^%w_%]\\])(%b[])%(%d+%)",
        function(before, link) return before .. unescaped(string.sub(link, 2, -2)) end
    )), 2)
end
function ____exports.textOf(message, ____bindingPattern0)
    local component
    local rule
    rule = ____bindingPattern0.rule
    component = ____bindingPattern0.component
    local id = message and message.id or ""
    local ____opt_14 = rule and rule.messageStrings
    local ____temp_22 = ____opt_14 and ____opt_14[id]
    if ____temp_22 == nil then
        local ____opt_18 = component and component.globalMessageStrings
        ____temp_22 = ____opt_18 and ____opt_18[id]
    end
    local named = ____temp_22
    local template = message and message.text or named and named.text or message and message.markdown or named and named.markdown
    local ____temp_33
    if template == nil then
        ____temp_33 = nil
    else
        ____temp_33 = withoutLinks(withArguments(template, message and message.arguments))
    end
    return ____temp_33
end
function ____exports.levelOf(run, result, ____bindingPattern0)
    local rule
    rule = ____bindingPattern0.rule
    if result.level ~= nil then
        return result.level
    end
    if (result.kind or "fail") ~= "fail" then
        return "none"
    end
    local ____run_34 = run
    local invocations = ____run_34.invocations
    if invocations == nil then
        invocations = {}
    end
    local ____invocations_37 = invocations
    local ____opt_35 = result.provenance
    local invocation = ____invocations_37[(____opt_35 and ____opt_35.invocationIndex or (#invocations == 1 and 0 or -1)) + 1]
    local ____opt_38 = invocation and invocation.ruleConfigurationOverrides
    local override = ____opt_38 and __TS__ArrayFind(
        invocation and invocation.ruleConfigurationOverrides,
        function(____, ____bindingPattern0)
            local descriptor
            descriptor = ____bindingPattern0.descriptor
            if descriptor == nil then
                descriptor = {}
            end
            local ____temp_39
            if rule == nil then
                ____temp_39 = descriptor.id ~= nil and descriptor.id == result.ruleId
            else
                ____temp_39 = lookUp(run, descriptor).rule == rule
            end
            return ____temp_39
        end
    )
    local ____opt_45 = override and override.configuration
    local ____temp_53 = ____opt_45 and ____opt_45.level
    if ____temp_53 == nil then
        local ____opt_49 = rule and rule.defaultConfiguration
        ____temp_53 = ____opt_49 and ____opt_49.level
    end
    return ____temp_53
end
return ____exports
