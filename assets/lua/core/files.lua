-- Lua's io library on top of whole-file reads and writes, which Java confines to the addon.
local host = require('host')
local signals = require('core.signals')

local io = {}
local File = {}
local handles, unsaved = setmetatable({}, { __mode = 'k' }), {}

local function state_of(file)
  local state = handles[file]
  if not state or state.closed then
    error('attempt to use a closed file', 0)
  end
  return state
end

-- Writes gather until the end of the turn, so that a crash leaves no half of a file.
local function save(state)
  unsaved[state] = nil
  local text = table.concat(state.pending)
  local request = state.replace and 'write' or 'append'
  state.pending, state.replace = {}, false
  -- The addon's own writing is not the author saving a file, so it causes no reload.
  require('core.visor').output.wrote = true
  return host.call(request, state.path, text)
end

local function save_all()
  for state in pairs(unsaved) do
    local saved, failure = save(state)
    if not saved then
      require('core.tasks').report(state.path .. ' was not saved: ' .. failure)
    end
  end
end

signals.on('save', save_all)

function io.open(path, mode)
  mode = mode or 'r'
  local kind, update = string.match(mode, '^([rwa])b?(%+?)')
  if type(path) ~= 'string' or not kind then
    error('io.open takes a path and a mode such as r, w or a', 0)
  end
  save_all()
  local state = { path = path, at = 0, content = '', pending = {}, appends = kind == 'a' }
  state.reads, state.writes = kind == 'r' or update == '+', kind ~= 'r' or update == '+'
  local ok, failure = true, nil
  if kind ~= 'r' then
    ok, failure = host.call('append', path, '')
  end
  if ok and state.reads and kind ~= 'w' then
    local binary = string.find(mode, 'b')
    ok, failure = host.call(binary and 'read' or 'readtext', path)
    state.content = ok and not binary and string.gsub(ok, '\r\n', '\n') or ok
  end
  if not ok then
    return nil, path .. ': ' .. failure, 2
  end
  state.replace = kind == 'w'
  unsaved[state] = state.replace or nil
  local file = setmetatable({}, { __index = File })
  handles[file] = state
  return file
end

local function take(state, format)
  local content, from = state.content, state.at + 1
  local kind = type(format) == 'number' and 'count' or string.match(format, '^%*?([aln])')
  if kind == 'a' then
    state.at = math.max(state.at, #content)
    return string.sub(content, from)
  elseif not kind then
    error("bad argument to 'read' (invalid format)", 0)
  elseif from > #content then
    return nil
  elseif kind == 'count' then
    state.at = math.min(#content, state.at + format)
    return string.sub(content, from, state.at)
  end
  local pattern = kind == 'l' and '^([^\n]*)\n?' or '^%s*([%x.xX+-]*)'
  local _, last, text = string.find(content, pattern, from)
  state.at = last
  if kind == 'n' then
    return tonumber(text)
  end
  return text
end

function File:read(...)
  local state, formats, results = state_of(self), { ... }, {}
  if not state.reads then
    return nil, 'Bad file descriptor', 9
  end
  formats[1] = formats[1] or '*l'
  for i, format in ipairs(formats) do
    results[i] = take(state, format)
  end
  return unpack(results, 1, #formats)
end

function File:write(...)
  local state, text = state_of(self), table.concat({ ... })
  if not state.writes then
    return nil, 'Bad file descriptor', 9
  end
  if state.reads then
    local content = state.content
    local at = state.appends and #content or state.at
    state.content = string.sub(content, 1, at) .. text .. string.sub(content, at + #text + 1)
    state.at, state.pending, state.replace = at + #text, { state.content }, true
  else
    state.at, state.pending[#state.pending + 1] = state.at + #text, text
  end
  unsaved[state] = true
  return true
end

function File:seek(whence, offset)
  local state = state_of(self)
  local size = state.reads and #state.content or state.at
  local at = ({ set = 0, cur = state.at, ['end'] = size })[whence or 'cur'] + (offset or 0)
  if at < 0 or not state.reads and at ~= size then
    return nil, 'Invalid argument', 22
  end
  state.at = at
  return at
end

function File:lines()
  return function()
    return self:read('*l')
  end
end

function File:flush()
  local state = state_of(self)
  if unsaved[state] then
    return save(state)
  end
  return true
end

function File:close()
  local saved, failure = self:flush()
  handles[self].closed = true
  return saved, failure
end

function File:setvbuf()
  return state_of(self) and true
end

io.close = File.close

function io.lines(path)
  local file, failure = io.open(path)
  return (file or error(failure, 0)):lines()
end

function io.type(file)
  return handles[file] and (handles[file].closed and 'closed file' or 'file')
end

return io
