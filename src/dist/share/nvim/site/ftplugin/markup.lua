-- A tab is eight spaces in Markup, which would make verbatim text.
vim.bo.expandtab = true
vim.bo.shiftwidth = 2
vim.bo.softtabstop = 2
vim.bo.commentstring = '\\comment{%s}'
vim.bo.comments = 'fb:-,fb:#'
vim.b.undo_ftplugin = 'setlocal expandtab< shiftwidth< softtabstop< commentstring< comments<'
