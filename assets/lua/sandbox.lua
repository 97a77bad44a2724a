-- The first chunk in every addon's state, and the only one that ever holds Lua's dangerous parts.
-- It keeps them in locals, so nothing that an addon does to its globals can reach it.
-- The rest of this folder has no more rights than the addon: Java enforces files and permissions.
local native = ...

local MEMORY_KB = 128 * 1024
local TURN_SECONDS, LOAD_SECONDS = 2, 5
local HOOK_INSTRUCTIONS = 10000
local TOO_LARGE = 'it needed more than its 128 MiB of memory'

local G = _G
local type, error, pairs, pcall, tonumber, setfenv = type, error, pairs, pcall, tonumber, setfenv
local collectgarbage, cpu_seconds, rep = collectgarbage, os.clock, string.rep
local sethook, traceback, set_any_metatable = debug.sethook, debug.traceback, debug.setmetatable
local create, resume = coroutine.create, coroutine.resume
local status, running = coroutine.status, coroutine.running
local detach = G.java.detach

local deadline, allowed, stopped = 0, 0, nil

local function halt()
  error(stopped, 0)
end

-- From here on every instruction fails, so that no pcall can hold on.
local function stop(reason)
  stopped = stopped or traceback(reason, 2)
  sethook(halt, '', 1)
  halt()
end

local function need_memory(kilobytes)
  if collectgarbage('count') + kilobytes > MEMORY_KB then
    collectgarbage()
    if collectgarbage('count') + kilobytes > MEMORY_KB then
      stop(TOO_LARGE)
    end
  end
end

local function watch()
  if stopped or cpu_seconds() > deadline then
    stop('it ran for more than ' .. allowed .. ' seconds without returning')
  end
  need_memory(0)
end

-- luajava keeps every coroutine that has called Java, until it is told to let go.
local attached = setmetatable({}, { __mode = 'k' })

local function request(...)
  attached[running() or attached] = true
  local result = native(...)
  if type(result) == 'function' then
    return result
  end
  return nil, result
end

local function resumed(thread, ...)
  if stopped then
    stop()
  end
  if attached[thread] and status(thread) == 'dead' then
    attached[thread] = nil
    pcall(detach, thread)
  end
  return ...
end

local function raised(ok, ...)
  if not ok then
    error((...), 0)
  end
  return ...
end

local function new_thread(body)
  local thread = create(body)
  sethook(thread, watch, '', HOOK_INSTRUCTIONS)
  return thread
end

coroutine.create = new_thread

function coroutine.resume(thread, ...)
  return resumed(thread, resume(thread, ...))
end

function coroutine.wrap(body)
  local thread = new_thread(body)
  return function(...)
    return raised(resumed(thread, resume(thread, ...)))
  end
end

function string.rep(text, count)
  local size = type(text) == 'string' and #text or 1
  local times = size == 0 and 0 or tonumber(count) or 0
  if size * times > 65536 then
    need_memory(size * times / 1024)
  end
  return rep(text, size == 0 and 0 or count)
end

string.dump = nil

local function copy(from)
  local to = {}
  for key, value in pairs(from) do
    to[key] = value
  end
  return to
end

local calendar = { time = os.time, date = os.date, difftime = os.difftime }

local kept = {}
for name in string.gmatch([[_G _VERSION assert collectgarbage coroutine error gcinfo getfenv
  getmetatable ipairs math next pairs pcall rawequal rawget rawset select setfenv setmetatable
  string table tonumber tostring type unpack xpcall]], '%S+') do
  kept[name] = G[name]
end
for name in pairs(copy(G)) do
  G[name] = kept[name]
end

-- Windower's libraries rewrite the standard ones, so Visor's modules get copies.
local private = copy(kept)
private._G = private
for _, name in pairs({ 'coroutine', 'math', 'string', 'table' }) do
  private[name] = copy(G[name])
end

local host = { globals = G, calendar = calendar, traceback = traceback}

-- A function, or nil and the reason.
host.compile = request

-- The results, or nil and the reason.
function host.call(...)
  local results, failure = request(...)
  if results then
    return results()
  end
  return nil, failure
end

function host.out_of_memory()
  stop(TOO_LARGE)
end

function host.set_metatable(value, metatable)
  if type(value) == 'userdata' then
    error('cannot change the metatable of a userdata', 2)
  end
  return set_any_metatable(value, metatable)
end

local modules = { host = host }

function private.require(name)
  if modules[name] == nil then
    local chunk, failure = request('runtime', name)
    modules[name] = setfenv(chunk or error(failure, 0), private)() or true
  end
  return modules[name]
end

local turn

return function(input)
  allowed = turn and TURN_SECONDS or LOAD_SECONDS
  deadline = cpu_seconds() + allowed
  sethook(watch, '', HOOK_INSTRUCTIONS)
  turn = turn or private.require('core.turn')
  local output = turn(input())
  need_memory(0)
  return output
end
