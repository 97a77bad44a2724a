-- JSON in both directions. A table with the keys 1 to n, or none, is an array; null reads as nil.
local json = {}

local MAX_DEPTH = 100
local format, gsub, find, sub = string.format, string.gsub, string.find, string.sub

local escapes = { ['"'] = '\\"', ['\\'] = '\\\\', ['\n'] = '\\n' }
for code = 0, 127 do
  local char = string.char(code)
  escapes[char] = escapes[char] or format('\\u%04x', code)
end

local function is_array(value)
  local count = 0
  for _ in pairs(value) do
    count = count + 1
    if rawget(value, count) == nil then
      return false
    end
  end
  return true
end

local function encode(value, depth)
  local kind = type(value)
  if kind == 'string' then
    return '"' .. gsub(value, '[%c"\\]', escapes) .. '"'
  elseif kind == 'number' then
    if value - value ~= 0 then
      return 'null'
    end
    return format(value % 1 == 0 and '%.17g' or '%.14g', value)
  elseif kind == 'boolean' then
    return value and 'true' or 'false'
  elseif kind ~= 'table' then
    return 'null'
  elseif depth > MAX_DEPTH then
    error('the table holds itself, or is nested more than 100 deep', 0)
  end
  local parts = {}
  if is_array(value) then
    for i = 1, #value do
      parts[i] = encode(value[i], depth + 1)
    end
    return '[' .. table.concat(parts, ',') .. ']'
  end
  for key, item in pairs(value) do
    parts[#parts + 1] = encode(tostring(key)) .. ':' .. encode(item, depth + 1)
  end
  return '{' .. table.concat(parts, ',') .. '}'
end

function json.encode(value)
  return encode(value, 1)
end

local function utf8(code)
  if code < 0x80 then
    return string.char(code)
  end
  local tail, room = '', 0x40
  while code >= room do
    tail = string.char(0x80 + code % 0x40) .. tail
    code, room = math.floor(code / 0x40), room / 2
  end
  return string.char(0x100 - 2 * room + code) .. tail
end

local unescapes = {
  b = '\b', f = '\f', n = '\n', r = '\r', t = '\t', ['"'] = '"', ['\\'] = '\\', ['/'] = '/',
}

local function wrong(at)
  error('the JSON is not valid at byte ' .. at, 0)
end

local function escaped(text, at)
  local code = tonumber(string.match(text, '^u(%x%x%x%x)', at) or '', 16)
  if not code then
    return unescapes[sub(text, at, at)] or wrong(at), at + 1
  end
  local low = tonumber(string.match(text, '^\\u([dD][c-fC-F]%x%x)', at + 5) or '', 16)
  if low and code >= 0xD800 and code < 0xDC00 then
    return utf8(0x10000 + (code - 0xD800) * 0x400 + low - 0xDC00), at + 11
  end
  return utf8(code), at + 5
end

local function quoted(text, at)
  local parts = {}
  while true do
    local stop = find(text, '["\\]', at) or wrong(at)
    parts[#parts + 1] = sub(text, at, stop - 1)
    if sub(text, stop, stop) == '"' then
      return table.concat(parts), stop + 1
    end
    parts[#parts + 1], at = escaped(text, stop + 1)
  end
end

local function token(text, at)
  at = find(text, '%S', at) or #text + 1
  return sub(text, at, at), at
end

local decode

local function collection(text, at, closer, depth)
  local result, count = {}, 0
  local char, place = token(text, at)
  if char == closer then
    return result, place + 1
  end
  repeat
    count = count + 1
    local key = count
    if closer == '}' then
      key, at = decode(text, at, depth)
      char, at = token(text, at)
      at = type(key) == 'string' and char == ':' and at + 1 or wrong(at)
    end
    result[key], at = decode(text, at, depth)
    char, at = token(text, at)
    at = (char == ',' or char == closer) and at + 1 or wrong(at)
  until char == closer
  return result, at
end

function decode(text, from, depth)
  local char, at = token(text, from)
  if depth > MAX_DEPTH then
    wrong(at)
  elseif char == '"' then
    return quoted(text, at + 1)
  elseif char == '{' or char == '[' then
    return collection(text, at + 1, char == '{' and '}' or ']', depth + 1)
  end
  local word = string.match(text, '^[%w.+-]+', at) or wrong(at)
  if word == 'null' then
    return nil, at + #word
  elseif word == 'true' or word == 'false' then
    return word == 'true', at + #word
  end
  return find(word, '^%-?%d[%d.eE+-]*$') and tonumber(word) or wrong(at), at + #word
end

function json.decode(text)
  local value, at = decode(text, 1, 1)
  if find(text, '%S', at) then
    wrong(at)
  end
  return value
end

return json
