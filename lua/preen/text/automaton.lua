-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayReduceRight = ____lualib.__TS__ArrayReduceRight
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local looksRight, settle, takes, walk, advance, MAX_NODES, MAX_STATES
function looksRight(____bindingPattern0, from, run)
    local inner
    local id
    id = ____bindingPattern0.id
    inner = ____bindingPattern0.inner
    if from < 0 or inner == nil then
        return false
    end
    if run.looks == nil then
        run.looks = {}
    end
    local key = from * MAX_NODES + id
    local ____run_looks_key_2 = run.looks[key]
    if ____run_looks_key_2 == nil then
        ____run_looks_key_2 = walk(inner, from, run) ~= nil
    end
    local found = ____run_looks_key_2
    run.looks[key] = found
    return found
end
function settle(graph, pending, at, run)
    local seen = {}
    local nodes = {}
    local accepts = -1
    local isGeneral = true
    do
        local node = table.remove(pending)
        while node ~= nil do
            do
                if seen[node] ~= nil then
                    goto __continue27
                end
                seen[node] = true
                local ____node_3 = node
                local test = ____node_3.test
                accepts = math.max(accepts, node.accepts or -1)
                if (test and test.kind) == "set" then
                    nodes[#nodes + 1] = node
                end
                if (test and test.kind) == "look" then
                    isGeneral = false
                end
                local passes = test == nil or test.kind == "start" and at == 0 or test.kind == "end" and at == #run.codes or test.kind == "look" and looksRight(node, at - test.back, run) ~= test.negated
                if passes then
                    for ____, next in ipairs(node.next) do
                        pending[#pending + 1] = next
                    end
                end
            end
            ::__continue27::
            node = table.remove(pending)
        end
    end
    local ids = __TS__ArrayMap(
        nodes,
        function(____, ____bindingPattern0)
            local id
            id = ____bindingPattern0.id
            return id
        end
    )
    table.sort(ids)
    local key = (tostring(accepts) .. " ") .. table.concat(ids, " ")
    local state = graph.states[key]
    if state == nil then
        if graph.stateCount == MAX_STATES then
            local ____temp_8 = {{}, 0, nil}
            graph.states = ____temp_8[1]
            graph.stateCount = ____temp_8[2]
            graph.start = ____temp_8[3]
        end
        local ____nodes_10 = nodes
        local ____temp_9
        if accepts < 0 then
            ____temp_9 = nil
        else
            ____temp_9 = accepts
        end
        state = {nodes = ____nodes_10, accepts = ____temp_9, after = {}}
        graph.states[key] = state
        graph.stateCount = graph.stateCount + 1
    end
    return state, isGeneral
end
function takes(____bindingPattern0, code)
    local test
    test = ____bindingPattern0.test
    return (test and test.kind) == "set" and __TS__ArraySome(
        test.ranges,
        function(____, ____bindingPattern0)
            local last
            local first
            first = ____bindingPattern0[1]
            last = ____bindingPattern0[2]
            return code >= first and code <= last
        end
    ) ~= test.negated
end
function walk(graph, from, run)
    local ____run_13 = run
    local codes = ____run_13.codes
    local count = #codes
    local isPlainStart = from == 0 and count > 0
    local ____isPlainStart_14
    if isPlainStart then
        ____isPlainStart_14 = graph.start
    else
        ____isPlainStart_14 = nil
    end
    local state = ____isPlainStart_14
    if state == nil then
        local first, isGeneral = settle(graph, {graph.first}, from, run)
        if isPlainStart and isGeneral then
            graph.start = first
        end
        state = first
    end
    for at = from + 1, count do
        if state.accepts ~= nil or #state.nodes == 0 then
            break
        end
        local code = codes[at] or 0
        local key = at == count and -1 - code or code
        state = state.after[key] or advance(
            graph,
            state,
            key,
            at,
            run
        )
    end
    return state.accepts
end
function advance(graph, state, key, at, run)
    local pending = __TS__ArrayFlatMap(
        __TS__ArrayFilter(
            state.nodes,
            function(____, node) return takes(node, run.codes[at] or 0) end
        ),
        function(____, node) return node.next end
    )
    local next, isGeneral = settle(graph, pending, at, run)
    if isGeneral then
        state.after[key] = next
    end
    return next
end
MAX_NODES = 100000
MAX_STATES = 2000
local lastText = ""
local lastCodes = {}
function ____exports.codePoints(text)
    if text == lastText then
        return lastCodes
    end
    local codes = {}
    local count, missing = 0, 0
    for at = 1, #text do
        local byte = string.byte(text, at)
        if missing > 0 and byte >= 128 and byte < 192 then
            codes[count] = (codes[count] or 0) * 64 + byte - 128
            missing = missing - 1
        else
            missing = byte >= 240 and 3 or (byte >= 224 and 2 or (byte >= 192 and 1 or 0))
            codes[count + 1] = missing == 0 and byte or byte % 2 ^ (6 - missing)
            count = count + 1
        end
    end
    lastText, lastCodes = text, codes
    return codes
end
local function buildGraph(patterns, size)
    local function node(next, test)
        size.nodes = size.nodes + 1
        if size.nodes > size.most then
            error("it is too large", 0)
        end
        return {id = size.nodes, next = next, test = test}
    end
    local function before(pattern, rest)
        if pattern.kind == "all" then
            return node({__TS__ArrayReduceRight(
                pattern.parts,
                function(____, next, part) return before(part, next) end,
                rest
            )})
        end
        if pattern.kind == "any" then
            return node(__TS__ArrayMap(
                pattern.parts,
                function(____, part) return before(part, rest) end
            ))
        end
        if pattern.kind == "look" then
            return __TS__ObjectAssign(
                {},
                node({rest}, pattern),
                {inner = buildGraph({pattern.part}, size)}
            )
        end
        if pattern.kind ~= "repeat" then
            return node({rest}, pattern)
        end
        local ____pattern_0 = pattern
        local part = ____pattern_0.part
        local least = ____pattern_0.least
        local most = ____pattern_0.most
        local first = node({rest})
        if most == nil then
            local ____first_next_1 = first.next
            ____first_next_1[#____first_next_1 + 1] = before(part, first)
        end
        do
            local count = least
            while count < (most or 0) do
                first = node({
                    before(part, first),
                    rest
                })
                count = count + 1
            end
        end
        do
            local count = 0
            while count < least do
                first = before(part, first)
                count = count + 1
            end
        end
        return first
    end
    local first = node(__TS__ArrayMap(
        patterns,
        function(____, pattern, accepts) return before(
            pattern,
            __TS__ObjectAssign(
                {},
                node({}),
                {accepts = accepts}
            )
        ) end
    ))
    return {first = first, states = {}, stateCount = 0}
end
function ____exports.automatonOf(patterns, maxNodes)
    if maxNodes == nil then
        maxNodes = MAX_NODES
    end
    local graph = buildGraph(
        patterns,
        {
            nodes = 0,
            most = math.min(maxNodes, MAX_NODES)
        }
    )
    return function(text) return walk(
        graph,
        0,
        {codes = ____exports.codePoints(text)}
    ) end
end
return ____exports
