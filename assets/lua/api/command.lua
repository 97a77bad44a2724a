-- Commands with typed arguments, described as in Windower 5: '<field:string>', '[x:number]'.
local signals = require('core.signals')
local tasks = require('core.tasks')
local visor = require('core.visor')

local command, Command, by_name = {}, {}, {}

local function ranged(parse, noun)
  return function(options)
    local least, most = tonumber(options[1] or ''), tonumber(options[2] or '')
    local wanted = noun .. (least and ' from ' .. least or '') .. (most and ' to ' .. most or '')
    return wanted, function(word)
      local value = parse(word)
      local finite = value and value - value == 0
      if finite and value >= (least or value) and value <= (most or value) then
        return value
      end
    end
  end
end

local function matching(options)
  local pattern = table.concat(options, ',')
  return 'text that matches ' .. pattern, function(word)
    return (pattern == '' or string.find(word, '^' .. pattern .. '$')) and word or nil
  end
end

local BOOLEANS = {
  ['true'] = true, on = true, yes = true, ['false'] = false, off = false, no = false,
}

-- Each takes the options in parentheses, and returns a description and a converter.
local TYPES = {
  string = matching,
  text = matching,
  number = ranged(tonumber, 'a number'),
  integer = ranged(function(word)
    return tonumber(word) and tonumber(word) % 1 == 0 and tonumber(word)
  end, 'a whole number'),
  boolean = function()
    return 'on or off', function(word) return BOOLEANS[string.lower(word)] end
  end,
  one_of = function(options)
    return 'one of ' .. table.concat(options, ', '), function(word)
      for _, option in ipairs(options) do
        if string.lower(option) == string.lower(word) then
          return option
        end
      end
    end
  end,
}

local function parameter(text)
  local opener, body, closer, many = string.match(text, '^([<%[])(.*)([>%]])(%*?)$')
  local name, kind, list = string.match(body or '', '^([%w_]+):?([%w_]*)%(?(.-)%)?$')
  local describe = name and TYPES[kind == '' and 'string' or kind]
  if not describe or (opener == '<') ~= (closer == '>') then
    error('"' .. text .. '" is not an argument such as <name:string> or [x:number]. The types are'
      .. ' string, text, number, integer, boolean and one_of(a,b)', 0)
  end
  local options = {}
  for option in string.gmatch(list .. ',', '%s*(.-)%s*,') do
    options[#options + 1] = option
  end
  local wanted, convert = describe(options)
  return {
    name = name, wanted = wanted, convert = convert, rest = kind == 'text', many = many ~= '',
    optional = opener == '[',
    shown = opener .. (kind == 'one_of' and table.concat(options, '|') or name) .. closer .. many,
  }
end

-- Words of a sub-command, then the handler, then its arguments.
function Command:register(...)
  local form, usage = { path = {}, parameters = {} }, { self.name }
  for i = 1, select('#', ...) do
    local part = select(i, ...)
    if type(part) == 'function' and not form.fn then
      form.fn = part
    elseif not form.fn then
      table.insert(form.path, string.lower(visor.expect(part, 'string', 'a sub-command')))
      table.insert(usage, part)
    else
      visor.expect(part, 'string', 'an argument')
      for text in string.gmatch(part .. ' ', '%s*(.-[>%]]%*?) ') do
        table.insert(form.parameters, parameter(text))
        table.insert(usage, form.parameters[#form.parameters].shown)
      end
      if not string.find(part, '[>%]]%*?%s*$') then
        parameter(part)
      end
    end
  end
  visor.expect(form.fn, 'function', 'the handler')
  form.usage = table.concat(usage, ' ')
  table.insert(self.forms, form)
  return self
end

local function arguments(form, words)
  local values, count, at = {}, 0, #form.path + 1
  for _, wanted in ipairs(form.parameters) do
    if not words[at] and not wanted.optional then
      return nil, wanted.name .. ' is missing'
    end
    while words[at] do
      local word = wanted.rest and table.concat(words, ' ', at) or words[at]
      count, at = count + 1, wanted.rest and #words + 1 or at + 1
      values[count] = wanted.convert(word)
      if values[count] == nil then
        return nil, wanted.name .. ' must be ' .. wanted.wanted .. ', not "' .. word .. '"'
      elseif not wanted.many then
        break
      end
    end
  end
  if words[at] then
    return nil, '"' .. words[at] .. '" is one word too many'
  end
  return values
end

local function starts_with(words, path)
  for i, word in ipairs(path) do
    if string.lower(words[i] or '') ~= word then
      return false
    end
  end
  return true
end

signals.on('command', function(event)
  local called = by_name[event.name] or select(2, next(by_name))
  local best, usages = nil, {}
  for i, form in ipairs(called and called.forms or {}) do
    usages[i] = form.usage
    if starts_with(event.words, form.path) and (not best or #form.path >= #best.path) then
      best = form
    end
  end
  local values, fault
  if best then
    values, fault = arguments(best, event.words)
  end
  if values then
    tasks.run(best.fn, unpack(values))
  else
    local usage = best and #best.path > 0 and best.usage or table.concat(usages, '; ')
    visor.output.refusal = (fault and fault .. '. ' or '') .. 'Usage: ' .. usage
  end
end)

signals.on('plan', function(wishes)
  wishes.commands = {}
  for name in pairs(by_name) do
    table.insert(wishes.commands, name)
  end
end)

-- Takes a name and any aliases.
function command.new(...)
  local name = visor.expect(..., 'string', "the command's name")
  local new = setmetatable({ name = name, forms = {} }, { __index = Command })
  for _, alias in ipairs({ ... }) do
    if not string.find(alias, '^[%w_][%w_-]*$') then
      error("a command's name has only letters, digits, hyphens and underscores", 0)
    end
    by_name[string.lower(alias)] = new
  end
  return new
end

function command.delete(old)
  for name, registered in pairs(by_name) do
    by_name[name] = registered ~= old and registered or nil
  end
end

function command.input(line)
  require('api.game').send(line)
end

return command
