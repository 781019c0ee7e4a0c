return {
  cmd = { 'markup', 'lsp' },
  filetypes = { 'markup', 'markless', 'structured', 'markdown' },
  -- A Markdown file is ours only if it is in a book.
  root_dir = function(buffer, start)
    local book = vim.fs.root(buffer, 'markup.toml')
    if book or vim.bo[buffer].filetype ~= 'markdown' then
      start(book)
    end
  end,
}
