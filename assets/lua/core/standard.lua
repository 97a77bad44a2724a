-- Gives the addon safe versions of the standard functions that the sandbox took away.
local host = require('host')
local visor = require('core.visor')

local G = host.globals
local standard = {}

function G.print(...)
  visor.say('chat', ...)
end

function G.loadstring(source, name)
  visor.expect(source, 'string', 'the source')
  return host.compile('loadstring', source, name or string.sub(source, 1, 80))
end

function G.load(reader, name)
  local parts = {}
  repeat
    local part = reader()
    parts[#parts + 1] = part
  until not part or part == ''
  return G.loadstring(table.concat(parts), name or '=(load)')
end

function G.loadfile(path)
  local kind, refusal = host.call('kind', visor.expect(path, 'string', 'the path'))
  if kind ~= 'file' then
    return nil, 'cannot open ' .. path .. ': ' .. (refusal or 'No such file or directory')
  end
  return host.compile('loadfile', path)
end

function standard.run_file(path, ...)
  local chunk, failure = G.loadfile(path)
  return (chunk or error(failure, 0))(...)
end

function G.dofile(path)
  return standard.run_file(path)
end

-- A display that looks at the time is drawn again as it passes.
function standard.now()
  standard.timed = true
  return visor.now
end

local started = visor.clock

function standard.clock()
  standard.timed = true
  return visor.clock - started
end

G.io = require('core.files')
G.debug = { traceback = host.traceback, setmetatable = host.set_metatable }
G.os = { clock = standard.clock, difftime = host.calendar.difftime }

function G.os.time(date)
  return date and host.calendar.time(date) or not date and math.floor(standard.now()) or nil
end

function G.os.date(format, time)
  return host.calendar.date(format or '%c', time or standard.now())
end

function G.os.remove(path)
  return host.call('remove', path)
end

function G.os.rename(from, to)
  return host.call('rename', from, to)
end

local loaded = { _G = G }
for _, name in ipairs({ 'string', 'table', 'math', 'coroutine', 'io', 'os', 'debug' }) do
  loaded[name] = G[name]
end
G.package = { loaded = loaded, preload = {}, path = '?.lua;?/init.lua', cpath = '' }

-- Each kind of addon adds its own: module names for the addon, with the names in this folder.
standard.modules = { bit = 'core.bit' }
standard.hint = ''

local LOADING = {}

local function find(name)
  local file = string.gsub(name, '%.', '/')
  for template in string.gmatch(G.package.path, '[^;]+') do
    local path = string.gsub(template, '%?', (string.gsub(file, '%%', '%%%%')))
    if host.call('kind', path) == 'file' then
      return function()
        return standard.run_file(path, name)
      end
    end
  end
  local own = standard.modules[name]
  return own and function()
    return require(own)
  end
end

local function finish_loading(name, ok, result)
  if not ok then
    loaded[name] = nil
    error(result, 0)
  elseif result ~= nil then
    loaded[name] = result
  elseif loaded[name] == LOADING then
    loaded[name] = true
  end
end

-- Keeps the place where a module failed, which the pcall would lose.
local function with_trace(failure)
  if type(failure) ~= 'string' or string.find(failure, 'stack traceback:') then
    return failure
  end
  return host.traceback(failure, 2)
end

function G.require(name)
  visor.expect(name, 'string', "the module's name")
  if loaded[name] == LOADING then
    error("loop while loading module '" .. name .. "'", 0)
  elseif not loaded[name] then
    local loader = G.package.preload[name] or find(name)
    if not loader then
      error("module '" .. name .. "' not found" .. standard.hint, 0)
    end
    loaded[name] = LOADING
    finish_loading(name, xpcall(function()
      return loader(name)
    end, with_trace))
  end
  return loaded[name]
end

function G.package.seeall(module)
  setmetatable(module, { __index = G })
end

function G.module(name, ...)
  local module = G
  for part in string.gmatch(name, '[^.]+') do
    module[part] = rawget(module, part) or {}
    module = module[part]
  end
  module._M, module._NAME, loaded[name] = module, name, module
  setfenv(2, module)
  for _, option in ipairs({ ... }) do
    option(module)
  end
end

return standard
