-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayEntries = ____lualib.__TS__ArrayEntries
local __TS__Iterator = ____lualib.__TS__Iterator
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____code_2Dtokens = require("preen.text.code-tokens")
local codeTokens = ____code_2Dtokens.codeTokens
local stringsIn = ____code_2Dtokens.stringsIn
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local ____folder = require("preen.auto.folder")
local listIn = ____folder.listIn
local textIn = ____folder.textIn
local ____known = require("preen.auto.known")
local knownFormatter = ____known.knownFormatter
local toolsForHook = ____known.toolsForHook
local ____scope = require("preen.auto.scope")
local exceptGlobs = ____scope.exceptGlobs
local onlyGlobs = ____scope.onlyGlobs
local DEFAULT_TARGETS = {
    groovy = "**/*.groovy",
    groovyGradle = "*.gradle",
    java = "**/*.java",
    kotlin = "**/*.kt",
    kotlinGradle = "*.gradle.kts",
    scala = "**/*.{scala,sc}"
}
local RESOURCES = "**/src/*/resources/**"
local HARMLESS = {
    "^removeUnused",
    "^trimTrailing",
    "^endWithNewline",
    "^licenseHeader",
    "^formatAnnotations",
    "^ratchetFrom",
    "^encoding",
    "^lineEndings"
}
local JAVA_FLAGS = {
    ["--format-javadoc"] = "",
    ["--format-javadoc=false"] = "--skip-javadoc-formatting",
    ["--reflow-long-strings"] = "",
    ["--reflow-long-strings=false"] = "",
    ["--reorder-imports"] = "",
    ["--reorder-imports=false"] = ""
}
local function flagOf(name, value)
    return ("--" .. string.lower((string.gsub(name, "(%l)(%u)", "%1-%2")))) .. (value == "false" and "=false" or "")
end
local function flagsOf(____bindingPattern0)
    local options
    local name
    name = ____bindingPattern0.name
    options = ____bindingPattern0.options
    if name ~= "googleJavaFormat" then
        return options
    end
    local reflow = __TS__ArrayIncludes(options, "--reflow-long-strings") and ({}) or ({"--skip-reflowing-long-strings"})
    local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
        __TS__ArrayMap(
            options,
            function(____, option) return JAVA_FLAGS[option] or option end
        ),
        function(____, flag) return flag ~= "" end
    )))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(reflow)
    )
    return {__TS__SparseArraySpread(____array_0)}
end
local function globsOf(____bindingPattern0, globs)
    local prefix
    prefix = ____bindingPattern0.prefix
    return __TS__ArrayMap(
        globs,
        function(____, glob) return __TS__StringStartsWith(glob, prefix) and glob or prefix .. glob end
    )
end
local function excluded(section)
    return exceptGlobs(
        globsOf(section, section.exclusions),
        {}
    )
end
local function usesOf(section, spotless)
    local ____section_1 = section
    local language = ____section_1.language
    local steps = ____section_1.steps
    local targets = ____section_1.targets
    local fallback = DEFAULT_TARGETS[language]
    if #targets == 0 and fallback == nil then
        return {}
    end
    local ____array_2 = __TS__SparseArrayNew(unpack(excluded(section)))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(#targets > 0 and ({}) or exceptGlobs({RESOURCES}, {}))
    )
    __TS__SparseArrayPush(
        ____array_2,
        unpack(onlyGlobs(
            globsOf(section, #targets > 0 and targets or ({fallback or ""})),
            {}
        ))
    )
    local scopes = {__TS__SparseArraySpread(____array_2)}
    local step, another = unpack(
        __TS__ArrayFilter(
            steps,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return not __TS__ArraySome(
                    HARMLESS,
                    function(____, pattern) return matches(name, pattern) end
                )
            end
        ),
        1,
        2
    )
    if step == nil then
        return {}
    end
    local tools = another == nil and toolsForHook(step.name) or ({})
    local args = flagsOf(step)
    local isPlain = __TS__ArraySome(
        tools,
        function(____, ____bindingPattern0)
            local flags
            local kind
            kind = ____bindingPattern0.kind
            flags = ____bindingPattern0.flags
            return kind == "formatter" and __TS__ArrayEvery(
                args,
                function(____, option)
                    local ____opt_3 = flags and flags.switches
                    return (____opt_3 and __TS__ArrayIncludes(flags and flags.switches, option)) == true
                end
            )
        end
    )
    if isPlain then
        return __TS__ArrayMap(
            tools,
            function(____, tool) return {tool = tool, scopes = scopes, args = tool.kind == "formatter" and args or ({})} end
        )
    end
    local tool = knownFormatter(spotless)
    return tool == nil and ({}) or ({{tool = tool, scopes = scopes}})
end
local function gradleSection(language, tokens, prefix)
    local section = {
        language = language,
        prefix = prefix,
        steps = {},
        targets = {},
        exclusions = {}
    }
    local list
    for ____, ____value in __TS__Iterator(__TS__ArrayEntries(tokens)) do
        local index = ____value[1]
        local token = ____value[2]
        local ____opt_9 = tokens[index]
        local isChained = (____opt_9 and ____opt_9.text) == "."
        if token.kind ~= "word" then
            local strings = stringsIn({token})
            local isComputed = __TS__ArraySome(
                token.inner,
                function(____, ____bindingPattern0)
                    local kind
                    kind = ____bindingPattern0.kind
                    return kind == "word"
                end
            ) or __TS__ArraySome(
                strings,
                function(____, text) return contains(text, "$") end
            )
            if list ~= nil and isComputed then
                local ____section_steps_11 = section.steps
                ____section_steps_11[#____section_steps_11 + 1] = {name = "computed", options = {}}
            else
                local ____opt_12 = list
                if ____opt_12 ~= nil then
                    __TS__ArrayPushArray(list, strings)
                end
            end
        elseif isChained then
            local ____opt_14 = section.steps[#section.steps]
            if ____opt_14 ~= nil then
                local ____opt_21 = section.steps[#section.steps]
                local ____temp_23 = ____opt_21 and ____opt_21.options
                local ____flagOf_20 = flagOf
                local ____token_text_19 = token.text
                local ____opt_17 = tokens[index + 1 + 1]
                local ____opt_15 = ____opt_17 and ____opt_17.inner[1]
                ____temp_23[#____temp_23 + 1] = ____flagOf_20(____token_text_19, ____opt_15 and ____opt_15.text)
            end
        else
            list = token.text == "target" and section.targets or (token.text == "targetExclude" and section.exclusions or nil)
            if list == nil then
                local ____section_steps_25 = section.steps
                ____section_steps_25[#____section_steps_25 + 1] = {name = token.text, options = {}}
            end
        end
    end
    return section
end
local function gradleSections(tokens, prefix, inSpotless)
    return __TS__ArrayFlatMap(
        tokens,
        function(____, ____bindingPattern0, index)
            local inner
            local text
            local kind
            kind = ____bindingPattern0.kind
            text = ____bindingPattern0.text
            inner = ____bindingPattern0.inner
            if kind ~= "group" or text ~= "{" then
                return {}
            end
            local before = __TS__ArraySlice(
                tokens,
                math.max(index - 2, 0),
                index
            )
            local ____opt_26 = before[2]
            local owners = __TS__ArrayFlatMap(
                (____opt_26 and ____opt_26.kind) == "word" and __TS__ArraySlice(before, 1) or before,
                function(____, token) return {
                    token.text,
                    unpack(__TS__ArrayMap(
                        token.inner,
                        function(____, each) return each.text end
                    ))
                } end
            )
            if inSpotless then
                return {gradleSection(owners[1] or "", inner, prefix)}
            end
            local isEveryProject = __TS__ArrayIncludes(owners, "allprojects") or __TS__ArrayIncludes(owners, "subprojects")
            return gradleSections(
                inner,
                isEveryProject and "**/" or prefix,
                __TS__ArrayIncludes(owners, "spotless") or __TS__ArrayIncludes(owners, "SpotlessExtension")
            )
        end
    )
end
local function elementsIn(xml)
    local elements = {}
    do
        local at = 1
        while true do
            local ____, last, name, slash = string.find(xml, "<(%a+)[^<>/]*(/?)>", at)
            if last == nil then
                return elements
            end
            local closing, ____end = string.find(
                xml,
                slash == "/" and ">" or ("</" .. tostring(name)) .. ">",
                last,
                true
            )
            if closing == nil or ____end == nil then
                error(
                    ("<" .. tostring(name)) .. "> is not closed",
                    0
                )
            end
            elements[#elements + 1] = {
                tostring(name),
                string.sub(xml, last + 1, closing - 1)
            }
            at = ____end + 1
        end
    end
end
local function mavenOption(step, ____bindingPattern0)
    local value
    local name
    name = ____bindingPattern0[1]
    value = ____bindingPattern0[2]
    local style = string.lower(vim.trim(value))
    if name ~= "style" then
        return name == "version" and ({}) or ({flagOf(name, style)})
    end
    if step == "ktfmt" then
        return {("--" .. style) .. "-style"}
    end
    return (style == "google" or style == "palantir") and ({}) or ({"--" .. style})
end
local function mavenSection(____bindingPattern0)
    local xml
    local language
    language = ____bindingPattern0[1]
    xml = ____bindingPattern0[2]
    local section = {
        language = language,
        prefix = "**/",
        steps = {},
        targets = {},
        exclusions = {}
    }
    for ____, ____value in ipairs(elementsIn(xml)) do
        local name = ____value[1]
        local content = ____value[2]
        local inner = elementsIn(content)
        if name == "includes" or name == "excludes" then
            __TS__ArrayPushArray(
                name == "includes" and section.targets or section.exclusions,
                __TS__ArrayMap(
                    inner,
                    function(____, ____bindingPattern0)
                        local glob
                        glob = ____bindingPattern0[2]
                        return vim.trim(glob)
                    end
                )
            )
        else
            local ____section_steps_28 = section.steps
            ____section_steps_28[#____section_steps_28 + 1] = {
                name = name,
                options = __TS__ArrayFlatMap(
                    inner,
                    function(____, option) return mavenOption(name, option) end
                )
            }
        end
    end
    return section
end
local function mavenSections(pom)
    local sections = {}
    local ____vim_split_result_29 = vim.split(pom, "<!--", {plain = true})
    local first = ____vim_split_result_29[1]
    local commented = __TS__ArraySlice(____vim_split_result_29, 1)
    local xml = (first or "") .. table.concat(
        __TS__ArrayMap(
            commented,
            function(____, part) return (string.match(part, "%-%->(.*)")) or "" end
        ),
        ""
    )
    for ____, part in ipairs(__TS__ArraySlice(
        vim.split(xml, "spotless-maven-plugin", {plain = true}),
        1
    )) do
        local plugin = unpack(
            vim.split(part, "</plugin>", {plain = true}),
            1,
            1
        )
        if plugin == nil then
            plugin = ""
        end
        for ____, piece in ipairs(__TS__ArraySlice(
            vim.split(plugin, "<configuration>", {plain = true}),
            1
        )) do
            local configuration = unpack(
                vim.split(piece, "</configuration>", {plain = true}),
                1,
                1
            )
            if configuration == nil then
                configuration = ""
            end
            __TS__ArrayPushArray(
                sections,
                __TS__ArrayMap(
                    elementsIn(configuration),
                    function(____, element) return mavenSection(element) end
                )
            )
        end
    end
    return sections
end
local CONVENTION_FOLDERS = __TS__ArrayFlatMap(
    {"buildSrc", "build-logic", "build-logic/convention", "build-logic/conventions"},
    function(____, build) return __TS__ArrayMap(
        {"kotlin", "groovy"},
        function(____, language) return (build .. "/src/main/") .. language end
    ) end
)
local MAX_CONVENTIONS = 60
local function conventional(section)
    return #section.steps == 0 and section or __TS__ObjectAssign({}, section, {steps = {{name = "computed", options = {}}}})
end
____exports.spotless = {
    rank = 0,
    files = {
        "build.gradle",
        "build.gradle.kts",
        "pom.xml",
        "gradle/spotless.gradle",
        "spotless.gradle",
        "buildSrc",
        "build-logic"
    },
    more = function(folder) return __TS__ArraySlice(
        __TS__ArrayFilter(
            __TS__ArrayFlatMap(
                CONVENTION_FOLDERS,
                function(____, path) return __TS__ArrayMap(
                    listIn(folder, path),
                    function(____, name) return (path .. "/") .. name end
                ) end
            ),
            function(____, file) return matches(file, "%.gradle$") or matches(file, "%.gradle%.kts$") end
        ),
        0,
        MAX_CONVENTIONS
    ) end,
    read = function(folder, file)
        local text = textIn(folder, file)
        if not contains(text, "potless") then
            return {uses = {}}
        end
        local isMaven = file == "pom.xml"
        local sections = isMaven and mavenSections(text) or gradleSections(
            codeTokens(text),
            __TS__StringStartsWith(file, "build.") and "" or "**/",
            false
        )
        if contains(file, "/src/main/") then
            return {uses = __TS__ArrayFlatMap(
                sections,
                function(____, section) return usesOf(
                    conventional(section),
                    "spotless_gradle"
                ) end
            )}
        end
        return {
            uses = __TS__ArrayFlatMap(
                sections,
                function(____, section) return usesOf(section, isMaven and "spotless_maven" or "spotless_gradle") end
            ),
            vetoes = __TS__ArrayFlatMap(
                sections,
                function(____, section) return #section.steps > 0 and ({}) or ({{
                    scopes = excluded(section),
                    overRuns = "above"
                }}) end
            )
        }
    end
}
return ____exports
