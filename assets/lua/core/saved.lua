-- Tables kept in files as Lua assignments, as World of Warcraft keeps its SavedVariables.
local host = require('host')
local tasks = require('core.tasks')

local saved = {}

local HEADER = '-- Saved by Visor, format 1\n'
local ODD_NUMBERS = { [math.huge] = '1/0', [-math.huge] = '-1/0' }

local LETTERS = {
  '^[\194-\223].$', '^\224[\160-\191].$', '^[\225-\236\238\239]..$', '^\237[\128-\159].$',
  '^\240[\144-\191]..$', '^[\241-\243]...$',
}

local function escaped(char)
  return string.format('\\%03d', string.byte(char))
end

-- One byte that is not UTF-8 would have the whole file read as another code page.
local function letter(bytes)
  for _, pattern in ipairs(LETTERS) do
    if string.find(bytes, pattern) then
      return bytes
    end
  end
  return (string.gsub(bytes, '.', escaped))
end

local function scalar(value)
  if type(value) == 'string' then
    local text = string.gsub(string.gsub(value, '["\\]', '\\%0'), '[%z\1-\31\127]', escaped)
    return '"' .. string.gsub(text, '[\128-\255][\128-\191]*', letter) .. '"'
  elseif type(value) == 'number' then
    local short = string.format('%.14g', value)
    return value ~= value and '0/0' or ODD_NUMBERS[value]
      or tonumber(short) == value and short or string.format('%.17g', value)
  elseif type(value) == 'boolean' then
    return tostring(value)
  end
end

local function in_order(a, b)
  if type(a) ~= type(b) then
    return type(a) < type(b)
  end
  return type(a) == 'boolean' and b and not a or type(a) ~= 'boolean' and a < b
end

local function keys_of(values)
  local keys = {}
  for key in pairs(values) do
    if scalar(key) then
      keys[#keys + 1] = key
    end
  end
  table.sort(keys, in_order)
  return keys
end

-- Functions and a table within itself are left out.
local function source(value, indent, open)
  if type(value) ~= 'table' or open[value] then
    return scalar(value)
  end
  open[value] = true
  local lines = {}
  for _, key in ipairs(keys_of(value)) do
    local item = source(value[key], indent .. '  ', open)
    lines[#lines + 1] = item and indent .. '  [' .. scalar(key) .. '] = ' .. item .. ',\n'
  end
  open[value] = nil
  return '{\n' .. table.concat(lines) .. indent .. '}'
end

local function text_of(variables)
  local lines = { HEADER }
  for _, name in ipairs(keys_of(variables)) do
    lines[#lines + 1] = name .. ' = ' .. (source(variables[name], '', {}) or 'nil') .. '\n'
  end
  return table.concat(lines)
end

local function run(path, variables)
  local text = host.call('readtext', path) or ''
  local format = string.match(text, '^%-%- Saved by Visor, format (%d+)')
  if format and format ~= '1' then
    return false, path .. ':1: this was saved by a later Visor'
  end
  local chunk, failure = host.compile('loadfile', path)
  if not chunk then
    return false, failure
  end
  return pcall(setfenv(chunk, variables))
end

-- Returns the file's variables, and a function that saves others in their place if they differ.
-- That gives whether it wrote, and their size. A file that cannot be read is reported, and never
-- written to.
function saved.open(path)
  local variables = {}
  if host.call('kind', path) == 'file' then
    local ok, failure = run(path, variables)
    if not ok then
      tasks.report(tostring(failure) .. '. The file is not used or changed until you mend it')
      return {}, function() return false, 0 end
    end
  end
  local last = text_of(variables)
  return variables, function(values)
    local text = text_of(values)
    if text ~= last then
      local ok, failure = host.call('write', path, text)
      last = ok and text or last
      if not ok then
        tasks.report(path .. ' was not saved: ' .. failure)
      end
      return ok, #text
    end
    return false, #text
  end
end

-- The name comes from the server, so only harmless bytes reach the disk as they are.
function saved.folder_of(character)
  if not character then
    return 'data/'
  end
  return 'data/characters/' .. string.gsub(string.lower(string.sub(character, 1, 64)), '[^a-z0-9]',
    function(char)
      return string.format('_%02x', string.byte(char))
    end) .. '_/'
end

function saved.copy(value)
  if type(value) ~= 'table' then
    return value
  end
  return assert(host.compile('loadstring', 'return ' .. source(value, '', {}), '=copy'))()
end

return saved
