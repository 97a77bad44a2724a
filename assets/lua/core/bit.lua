-- The bit library that Windower and World of Warcraft have: 32 bits, with signed results.
local bit = {}

local WORD, SIGN = 2 ^ 32, 2 ^ 31

local function unsigned(value)
  return math.floor(value) % WORD
end

function bit.tobit(value)
  return (unsigned(value) + SIGN) % WORD - SIGN
end

local function both(a, b)
  local result, place = 0, 1
  while a > 0 and b > 0 do
    local x, y = a % 2, b % 2
    result, place, a, b = result + x * y * place, place * 2, (a - x) / 2, (b - y) / 2
  end
  return result
end

local function folding(operation)
  return function(first, ...)
    local result = unsigned(first)
    for _, value in ipairs({ ... }) do
      result = operation(result, unsigned(value))
    end
    return bit.tobit(result)
  end
end

bit.band = folding(both)
bit.bor = folding(function(a, b) return a + b - both(a, b) end)
bit.bxor = folding(function(a, b) return a + b - 2 * both(a, b) end)

function bit.bnot(value)
  return bit.tobit(-1 - unsigned(value))
end

function bit.lshift(value, by)
  return bit.tobit(unsigned(value) * 2 ^ (by % 32))
end

function bit.rshift(value, by)
  return bit.tobit(unsigned(value) / 2 ^ (by % 32))
end

function bit.arshift(value, by)
  return math.floor(bit.tobit(value) / 2 ^ (by % 32))
end

function bit.rol(value, by)
  return bit.bor(bit.lshift(value, by), bit.rshift(value, 32 - by))
end

function bit.ror(value, by)
  return bit.rol(value, 32 - by)
end

function bit.tohex(value, digits)
  digits = digits or 8
  local text = string.format('%04x%04x', math.floor(unsigned(value) / 65536), value % 65536)
  return string.sub(digits < 0 and string.upper(text) or text, -math.abs(digits))
end

return bit
