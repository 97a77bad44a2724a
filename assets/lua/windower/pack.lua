-- Windower's string.pack and string.unpack: little-endian, with fields of single bits.
local pack = {}

local byte, char, sub, floor = string.byte, string.char, string.sub, math.floor

local INTEGERS = { C = 1, c = 1, B = 1, H = 2, h = 2, I = 4, i = 4, L = 8, l = 8 }
local SIGNED = { c = true, h = true, i = true, l = true }

-- Bytes, then the bits of the exponent and of the fraction.
local FLOATS = { f = { 4, 8, 23 }, d = { 8, 11, 52 } }

-- Counts bits from 0, the lowest of each byte first.
function pack.bits(data, from, count)
  local value, done = 0, 0
  while done < count do
    local skip = (from + done) % 8
    local taken = math.min(8 - skip, count - done)
    local part = floor((byte(data, floor((from + done) / 8) + 1) or 0) / 2 ^ skip) % 2 ^ taken
    value, done = value + part * 2 ^ done, done + taken
  end
  return value
end

local bits = pack.bits

local function read_float(data, from, float)
  local exponent, fraction = bits(data, from + float[3], float[2]), bits(data, from, float[3])
  local sign, bias = 1 - 2 * bits(data, from + float[2] + float[3], 1), 2 ^ (float[2] - 1) - 1
  if exponent == 2 * bias + 1 then
    return fraction == 0 and sign * math.huge or 0 / 0
  end
  local whole = exponent == 0 and 0 or 2 ^ float[3]
  return sign * math.ldexp(whole + fraction, math.max(exponent, 1) - bias - float[3])
end

local function read_number(code, data, from)
  if FLOATS[code] then
    return read_float(data, from, FLOATS[code])
  end
  local width = 8 * INTEGERS[code]
  if code == 'B' then
    return bits(data, from, width) ~= 0
  elseif SIGNED[code] and bits(data, from + width - 1, 1) == 1 then
    -- In two halves, as a number holds only 53 bits.
    local half = width / 2
    return (bits(data, from + half, half) - 2 ^ half) * 2 ^ half + bits(data, from, half)
  end
  return bits(data, from, width)
end

local function codes(format)
  if string.find(format, '>') then
    require('core.visor').unsupported('A big-endian pack format')
  end
  return string.gmatch(format, '([^%s<=,])([%d*]*)')
end

local function size_of(code)
  return INTEGERS[code] or FLOATS[code] and FLOATS[code][1]
    or error("bad code '" .. code .. "' in the pack format", 0)
end

-- Stops where the data does.
function pack.unpack(data, format, position, bit_position)
  local at, total = ((position or 1) - 1) * 8 + (bit_position or 1) - 1, #data * 8
  local values = {}
  for code, suffix in codes(format) do
    local count = tonumber(suffix) or suffix == '*' and math.huge or 1
    if code == 'b' or code == 'q' then
      if at + count > total then
        break
      end
      local value = bits(data, at, count)
      values[#values + 1], at = code == 'b' and value or value ~= 0, at + count
    else
      at = math.ceil(at / 8) * 8
      if at >= total then
        break
      elseif code == 'A' or code == 'S' or code == 'z' then
        local raw = sub(data, at / 8 + 1, code == 'z' and -1 or math.min(#data, at / 8 + count))
        local text = code == 'A' and raw or string.match(raw, '^%Z*')
        values[#values + 1], at = text, at + 8 * (code == 'z' and #text + 1 or #raw)
      else
        local width, before = 8 * size_of(code), #values
        for _ = 1, math.min(count, floor((total - at) / width)) do
          values[#values + 1] = read_number(code, data, at)
          at = at + width
        end
        if #values - before < count and count ~= math.huge then
          break
        end
      end
    end
  end
  return unpack(values)
end

local function new_writer()
  local parts, pending, held, writer = {}, 0, 0, {}

  function writer.bits(value, count)
    value = floor(value)
    for _ = 1, count do
      pending, held, value = pending + value % 2 * 2 ^ held, held + 1, floor(value / 2)
      if held == 8 then
        parts[#parts + 1], pending, held = char(pending), 0, 0
      end
    end
  end

  function writer.text(text)
    writer.bits(0, -held % 8)
    parts[#parts + 1] = text
    return parts
  end

  return writer
end

local function write_float(writer, value, float)
  local bias, magnitude = 2 ^ (float[2] - 1) - 1, math.abs(value)
  local _, exponent = math.frexp(magnitude)
  exponent = magnitude == 0 and 1 or math.max(exponent - 1 + bias, 1)
  local exact = math.ldexp(magnitude, float[3] + bias - exponent)
  local whole = floor(exact) + (exact % 1 >= 0.5 and 1 or 0)
  exponent = exponent - 1 + floor(whole / 2 ^ float[3])
  if magnitude ~= magnitude or magnitude == math.huge or exponent > 2 * bias then
    exponent, whole = 2 * bias + 1, magnitude ~= magnitude and 1 or 0
  end
  writer.bits(whole, float[3])
  writer.bits(exponent, float[2])
  writer.bits(value < 0 and 1 or 0, 1)
end

function pack.pack(format, ...)
  local values, used, writer = { ... }, 0, new_writer()
  local function take()
    used = used + 1
    local value = values[used]
    if value == nil then
      error('the pack format needs more than ' .. used - 1 .. ' values', 0)
    end
    return value == true and 1 or value or 0
  end
  for code, suffix in codes(format) do
    local count = tonumber(suffix)
    if code == 'b' or code == 'q' then
      writer.bits(take(), count or 1)
    elseif code == 'A' or code == 'S' or code == 'z' then
      local text = take() .. (code == 'z' and '\0' or '')
      writer.text(count and sub(text .. string.rep('\0', count), 1, count) or text)
    else
      writer.text('')
      for _ = 1, count or suffix == '*' and #values - used or 1 do
        if FLOATS[code] then
          write_float(writer, take(), FLOATS[code])
        else
          writer.bits(take(), 8 * size_of(code))
        end
      end
    end
  end
  return table.concat(writer.text(''))
end

return pack
