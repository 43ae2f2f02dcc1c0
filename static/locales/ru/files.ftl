## Reading a program's file

file-problem = { $file }: { $problem }
file-cannot-be-read = не удаётся прочитать: { $reason }
file-is-binary = это не текстовый файл
file-is-document = это документ или архив: сохраните программу как обычный текст
file-is-utf32 = файл в кодировке UTF-32: сохраните его в UTF-8
file-not-in-encoding = строка { $line } не в кодировке { $encoding }
file-unknown-encoding = кодировки `{ $encoding }` не существует; распространённые: utf-8, utf-16, gbk, windows-1251 и windows-1252
file-guessed-encoding = файл { $file } не в Юникоде и прочитан как { $encoding } (это догадка: выбрать кодировку можно с помощью --encoding)
