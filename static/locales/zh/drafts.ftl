draft-not-in-history = 草稿的历史中没有这个修订，或者它已被清除。
edit-key-too-long = 请求的键最多 { $limit } 字节。
edit-too-many-exercises = 一课最多有 { $limit } 道练习。

quota-lesson-bytes = 你的草稿和已发布版本总共不能超过 { $limit } MiB。请删除某份草稿或一些图片，或请服务器的运维人员增加空间。
quota-lessons = 你最多可以有 { $limit } 课。请删除从未发布的一课，或把一课留给合著者。
quota-exercise-ids = 一课先后最多可以使用 { $limit } 个不同的练习 id。请在它的副本中继续。

import-would-erase = 导入会抹掉 { $names } 在 { $files } 中保存的内容。
import-verbatim = { $text }
import-former-author = 一位以前的作者
import-more-files = 另外 { $count } 个文件

publish-would-erase = “{ $title }”在浏览器中或被合著者修改过。{ $reason }请先导出以合入那些改动，或使用 --force 覆盖它们。
publish-id-other-kind = id `{ $id }` 原属于另一种类型的练习“{ $title }”，这道练习会继承它的成绩和已用的提交次数。请换一个新的 id
draft-unlisted-exercise = 文件夹 `{ $id }` 中有一道练习没有列在这里，因此学生看不到它。请添加一个写明其 `id` 和 `kind` 的 `[[exercise]]`，或从“历史”中恢复草稿，或删除该文件夹中的文件
publish-id-reused = id `{ $id }` 原属于“{ $title }”。这看起来是另一道练习，它会继承原来的成绩和已用的提交次数。如果是新练习，请换一个新的 id
publish-same-exercise = 如果仍是同一道练习并且要保留成绩，请用 --same-exercise 指明。
