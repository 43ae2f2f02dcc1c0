## Reading a program's file

file-problem = { $file }：{ $problem }
file-cannot-be-read = 无法读取：{ $reason }
file-is-binary = 这不是文本文件
file-is-document = 这是文档或压缩包：请把程序保存为纯文本
file-is-utf32 = 文件的编码是 UTF-32：请另存为 UTF-8
file-not-in-encoding = 第 { $line } 行不符合 { $encoding } 编码
file-unknown-encoding = 没有 `{ $encoding }` 这种编码；常用的有 utf-8、utf-16、gbk、windows-1251 和 windows-1252
file-guessed-encoding = { $file } 不是 Unicode 编码，已按 { $encoding } 读取（这是推测的结果，可用 --encoding 指定）
