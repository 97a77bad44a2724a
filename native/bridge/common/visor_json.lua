-- Writes JSON. A table is an array if it is empty or has a first element.

local function escape(character)
  return string.format('\\u%04x', character:byte())
end

local function encode(value)
  if type(value) == 'string' then
    return '"' .. value:gsub('[%c"\\\128-\255]', escape) .. '"'
  elseif type(value) == 'number' then
    local finite = value > -math.huge and value < math.huge
    -- Another addon may have set a locale with a decimal comma.
    return finite and (string.format('%.14g', value):gsub(',', '.')) or '0'
  elseif type(value) == 'boolean' then
    return tostring(value)
  elseif type(value) ~= 'table' then
    return 'null'
  end
  local parts = {}
  if value[1] ~= nil or next(value) == nil then
    for i, element in ipairs(value) do
      parts[i] = encode(element)
    end
    return '[' .. table.concat(parts, ',') .. ']'
  end
  for key, element in pairs(value) do
    parts[#parts + 1] = encode(key) .. ':' .. encode(element)
  end
  return '{' .. table.concat(parts, ',') .. '}'
end

return { encode = encode }
