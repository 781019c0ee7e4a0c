-- EditorsTest runs this in the folder of a book, with the command on the PATH.
local function expect(expected, actual)
  assert(vim.deep_equal(expected, actual), 'expected ' .. vim.inspect(expected) .. ', but got ' .. vim.inspect(actual))
end

local function await(expected, value)
  vim.wait(30000, function() return vim.deep_equal(expected, value()) end, 20)
  expect(expected, value())
end

local function lines(name)
  return vim.api.nvim_buf_get_lines(vim.fn.bufnr(name), 0, -1, false)
end

local function diagnostics()
  return vim.tbl_map(function(one) return { one.code, one.lnum, one.col } end, vim.diagnostic.get(0))
end

for name, type in pairs({ ['a.mess'] = 'markless', ['a.structured'] = 'structured', ['old.txt'] = 'markup' }) do
  vim.cmd.edit(name)
  expect(type, vim.bo.filetype)
end

vim.cmd.edit('two.markup')
local column = #'See \\ref{tides}. 😀 '
await({ { 'undefined-reference', 2, column } }, diagnostics)

vim.api.nvim_buf_set_text(0, 2, column + #'\\ref{', 2, column + #'\\ref{nowhere', { 'ti' })
vim.api.nvim_win_set_cursor(0, { 3, column + #'\\ref{ti' })
local client = vim.lsp.get_clients({ bufnr = 0 })[1]
local place = vim.lsp.util.make_position_params(0, client.offset_encoding)
local offered = client:request_sync('textDocument/completion', place, 30000, 0).result
vim.lsp.util.apply_text_edits({ offered[1].textEdit }, vim.api.nvim_get_current_buf(), client.offset_encoding)
expect('See \\ref{tides}. 😀 \\ref{tides}', lines('two.markup')[3])
await({}, diagnostics)
await('variable', function() return ((vim.lsp.semantic_tokens.get_at_pos(0, 2, 10) or {})[1] or {}).type end)

vim.api.nvim_win_set_cursor(0, { 3, 10 })
vim.lsp.buf.definition()
await({ 'one.markup', { 1, 13 } }, function() return { vim.fn.expand('%:t'), vim.api.nvim_win_get_cursor(0) } end)

await(1, function() return #vim.lsp.get_clients({ bufnr = 0 }) end)
vim.lsp.buf.rename('ebb')
await({ '* One \\label{ebb}' }, function() return lines('one.markup') end)
expect('See \\ref{ebb}. 😀 \\ref{ebb}', lines('two.markup')[3])
print('All passed')
