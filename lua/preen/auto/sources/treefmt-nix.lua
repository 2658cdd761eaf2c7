-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____code_2Dtokens = require("preen.text.code-tokens")
local codeTokens = ____code_2Dtokens.codeTokens
local splitAt = ____code_2Dtokens.splitAt
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local ____lists = require("preen.util.lists")
local unique = ____lists.unique
local ____arguments = require("preen.auto.arguments")
local readArguments = ____arguments.readArguments
local ____claim = require("preen.auto.claim")
local narrowed = ____claim.narrowed
local ____folder = require("preen.auto.folder")
local textIn = ____folder.textIn
local ____known = require("preen.auto.known")
local toolsForHook = ____known.toolsForHook
local ____scope = require("preen.auto.scope")
local exceptGlobs = ____scope.exceptGlobs
local onlyGlobs = ____scope.onlyGlobs
local refusing = ____scope.refusing
local unreadable = ____scope.unreadable
local ____treefmt = require("preen.auto.sources.treefmt")
local GLOBS = ____treefmt.GLOBS
local wholeTree = ____treefmt.wholeTree
local function bindingsIn(tokens, prefix)
    local function within(part, path)
        return __TS__ArrayFlatMap(
            part,
            function(____, ____bindingPattern0)
                local inner
                inner = ____bindingPattern0.inner
                return bindingsIn(inner, path)
            end
        )
    end
    return __TS__ArrayFlatMap(
        splitAt(tokens, ";"),
        function(____, statement)
            local equals = #statement - 1
            while true do
                local ____temp_5 = equals > 0
                if ____temp_5 then
                    local ____opt_0 = statement[equals + 1]
                    local ____temp_4 = (____opt_0 and ____opt_0.kind) == "mark"
                    if ____temp_4 then
                        local ____opt_2 = statement[equals + 1]
                        ____temp_4 = (____opt_2 and ____opt_2.text) == "="
                    end
                    ____temp_5 = not ____temp_4
                end
                if not ____temp_5 then
                    break
                end
                equals = equals - 1
            end
            if equals == 0 then
                return within(statement, prefix)
            end
            local start = equals - 1
            while true do
                local ____temp_8 = start > 1
                if ____temp_8 then
                    local ____opt_6 = statement[start]
                    ____temp_8 = (____opt_6 and ____opt_6.text) == "."
                end
                if not ____temp_8 then
                    break
                end
                start = start - 2
            end
            local path = (prefix .. ".") .. table.concat(
                __TS__ArrayMap(
                    __TS__ArraySlice(statement, start, equals),
                    function(____, ____bindingPattern0)
                        local text
                        text = ____bindingPattern0.text
                        return text
                    end
                ),
                ""
            )
            local value = __TS__ArraySlice(statement, equals + 1)
            local inner = within(value, path)
            local ____array_9 = __TS__SparseArrayNew(unpack(within(
                __TS__ArraySlice(statement, 0, start),
                prefix
            )))
            __TS__SparseArrayPush(
                ____array_9,
                unpack(#inner > 0 and inner or ({{path, value}}))
            )
            return {__TS__SparseArraySpread(____array_9)}
        end
    )
end
local function stringList(value)
    local list = value[#value]
    local isPlain = (list and list.text) == "[" and __TS__ArrayEvery(
        list.inner,
        function(____, ____bindingPattern0)
            local text
            local kind
            kind = ____bindingPattern0.kind
            text = ____bindingPattern0.text
            return kind == "string" and not contains(text, "${")
        end
    )
    return isPlain and not __TS__ArraySome(
        value,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return text == "+"
        end
    ) and __TS__ArrayMap(
        list.inner,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return text
        end
    ) or nil
end
local function globScopes(value, make)
    local globs = stringList(value)
    return globs == nil and ({unreadable("a list is computed")}) or make(globs, GLOBS)
end
local function includeScopes(path, value)
    local adds = contains(path, ".formatter.") and not __TS__ArraySome(
        value,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return text == "mkForce"
        end
    )
    return globScopes(
        value,
        function(globs, dialect)
            local ____onlyGlobs_14 = onlyGlobs
            local ____adds_13
            if adds then
                local ____array_12 = __TS__SparseArrayNew(unpack(globs))
                __TS__SparseArrayPush(____array_12, "*.*")
                ____adds_13 = {__TS__SparseArraySpread(____array_12)}
            else
                ____adds_13 = globs
            end
            return ____onlyGlobs_14(____adds_13, dialect)
        end
    )
end
local ENABLING = {"enable", "format", "check"}
local ____array_15 = __TS__SparseArrayNew(unpack(ENABLING))
__TS__SparseArrayPush(____array_15, "package", "priority", "edition")
local HARMLESS = {__TS__SparseArraySpread(____array_15)}
local function programUses(name, bindings, setting)
    local scopes = {}
    local options = name == "shfmt" and ({"-i", "2", "-s"}) or ({})
    local hook = name
    for ____, ____value in ipairs(bindings) do
        local path = ____value[1]
        local value = ____value[2]
        local own = ("%." .. vim.pesc(name)) .. "%.([^.]+)"
        local key = (string.match(path, "%.programs" .. own)) or (string.match(path, "%.formatter" .. own))
        local ____opt_16 = value[#value]
        local text = ____opt_16 and ____opt_16.text or ""
        if key == "includes" then
            __TS__ArrayPushArray(
                scopes,
                includeScopes(path, value)
            )
        elseif key == "excludes" then
            __TS__ArrayPushArray(
                scopes,
                globScopes(value, exceptGlobs)
            )
        elseif key == "options" and stringList(value) ~= nil then
            local ____array_18 = __TS__SparseArrayNew(unpack(options))
            __TS__SparseArrayPush(
                ____array_18,
                unpack(stringList(value) or ({}))
            )
            options = {__TS__SparseArraySpread(____array_18)}
        elseif key == "indent_size" and matches(text, "^%d+$") then
            local ____array_19 = __TS__SparseArrayNew(unpack(options))
            __TS__SparseArrayPush(____array_19, "-i", text)
            options = {__TS__SparseArraySpread(____array_19)}
        elseif key == "format" and text == "true" then
            hook = name .. "-format"
        elseif key ~= nil and not __TS__ArrayIncludes(HARMLESS, key) then
            scopes[#scopes + 1] = refusing(("sets its " .. key) .. " in Nix, which auto cannot pass on")
        end
    end
    local ____temp_21
    if hook == name then
        ____temp_21 = toolsForHook(name)
    else
        local ____array_20 = __TS__SparseArrayNew(unpack(toolsForHook(name)))
        __TS__SparseArrayPush(
            ____array_20,
            unpack(toolsForHook(hook))
        )
        ____temp_21 = {__TS__SparseArraySpread(____array_20)}
    end
    local tools = ____temp_21
    return narrowed(
        __TS__ArrayMap(
            tools,
            function(____, tool) return readArguments(tool, options, setting) end
        ),
        scopes
    )
end
____exports.treefmtNix = {
    rank = 0,
    files = {
        "flake.nix",
        "treefmt.nix",
        "formatter.nix",
        ".config/treefmt.nix",
        unpack(__TS__ArrayMap(
            {"treefmt", "formatter", "fmt", "treefmt/default"},
            function(____, name) return ("nix/" .. name) .. ".nix" end
        ))
    },
    read = function(folder, file)
        local text = textIn(folder, file)
        if not contains(text .. file, "treefmt") or not contains(text, "programs") then
            return {uses = {}}
        end
        local bindings = bindingsIn(
            codeTokens(text, "nix"),
            ""
        )
        local function isGlobal(path)
            return __TS__ArraySome(
                {"%.settings%.excludes$", "%.global%.excludes$"},
                function(____, ____end) return matches(path, ____end) end
            )
        end
        local excluded = __TS__ArrayFlatMap(
            bindings,
            function(____, ____bindingPattern0)
                local value
                local path
                path = ____bindingPattern0[1]
                value = ____bindingPattern0[2]
                return isGlobal(path) and globScopes(value, exceptGlobs) or ({})
            end
        )
        local enabled = __TS__ArrayFlatMap(
            bindings,
            function(____, ____bindingPattern0)
                local value
                local path
                path = ____bindingPattern0[1]
                value = ____bindingPattern0[2]
                local name, key = string.match(path, "%.programs%.([^.]+)%.(%l+)$")
                if name == nil then
                    name = ""
                end
                if key == nil then
                    key = ""
                end
                local ____TS__ArrayIncludes_result_24 = __TS__ArrayIncludes(ENABLING, key)
                if ____TS__ArrayIncludes_result_24 then
                    local ____opt_22 = value[#value]
                    ____TS__ArrayIncludes_result_24 = (____opt_22 and ____opt_22.text) ~= "false"
                end
                local isOn = ____TS__ArrayIncludes_result_24
                return isOn and #toolsForHook(name) > 0 and ({name}) or ({})
            end
        )
        local uses = __TS__ArrayFlatMap(
            unique(enabled),
            function(____, name) return programUses(name, bindings, {folder = folder, style = "hook"}) end
        )
        return {
            uses = narrowed(uses, excluded),
            vetoes = {wholeTree(excluded)}
        }
    end
}
return ____exports
