## Reading a program's file

file-problem = { $file }: { $problem }
file-cannot-be-read = cannot be read: { $reason }
file-is-binary = this is not a text file
file-is-document = this is a document or an archive: save the program as plain text
file-is-utf32 = this is in UTF-32: save it as UTF-8
file-not-in-encoding = line { $line } is not in the encoding { $encoding }
file-unknown-encoding = there is no encoding `{ $encoding }`; common ones are utf-8, utf-16, gbk, windows-1251 and windows-1252
file-guessed-encoding = { $file } is not Unicode, and was read as { $encoding } (a guess: choose with --encoding)
