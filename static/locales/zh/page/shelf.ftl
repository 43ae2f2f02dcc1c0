shelf = 我的课程
shelf-own = 你编写的课
shelf-others = 其他教师编写的课
shelf-built-in = 内置课程
shelf-none = 你还没有编写过课。可以新建空白的一课，或者从下面复制一课。
shelf-new = 新建一课
shelf-start = 开始编写
shelf-title = 标题
shelf-copy = 创建副本
shelf-copy-help = 你会得到“{ $title }”的一份草稿，连同它的解答，可以随意修改。
shelf-export = 导出
shelf-import = 导入
shelf-import-zip = 导入 zip 文件
shelf-zip = zip 文件
shelf-zip-help = 一课的文件夹，其中要有 lesson.toml。
shelf-version = 版本 { $number }
shelf-draft = 草稿
shelf-changed = 有未发布的改动
shelf-withdrawn = 已撤下
shelf-unsaved = 这个浏览器中有未保存的改动

## The editor

draft-saved = 草稿已保存
draft-unsaved = 正在保存…
draft-kept = { $reason }你的改动保留在这个浏览器中，一旦可以就会保存。
draft-stranded = 这个浏览器中有对这一课的改动尚未保存。如果你能再次打开这一课，它们就会被发送。在此之前，你可以复制其中的文本。
draft-waiting = 等待保存：{ $changes }。
draft-view = 以学生视角查看
draft-as-student = 这是草稿在学生眼中的样子。
draft-back = 返回编辑器
draft-publish = 发布
draft-saving-first = 正在保存草稿…
draft-verifying = 正在验证练习
draft-is-published = 已发布为版本 { $number }。
draft-is-refused = 未发布。请改正以下问题后重新发布。
draft-first-version = 布置给班级之后，学生就能看到它。
draft-later-version = 学生从现在起会看到这个版本。除非你重新评测这项作业，他们的成绩保持不变。
draft-notes = 值得留意
draft-to-classes = 前往你的班级
draft-not-saved = 有未保存的改动
draft-not-kept = { $reason }这个浏览器无法存储这些改动，保存完成之前请不要关闭此标签页。
draft-refused = 未保存：{ $change }。{ $reason }
draft-refused-not-kept = 这个浏览器也无法存储它，关闭此标签页就会丢失。
draft-try-again = 重试
draft-discard = 放弃这项改动
draft-dismiss = 知道了
draft-replaced = { $name } 导入了 zip 文件或恢复了较早的草稿，替换了你的部分内容。你可以在“历史”中找到它们。
draft-left-out = 以下改动未能保存，因此不会发布：
draft-publish-without = 不含这些改动，直接发布
draft-new-exercise = 是新练习：换一个新 id
draft-same-exercise = 是同一道练习：保留成绩

clash-title = 同一处有两项改动
clash-help = 你的改动尚未保存：{ $change }。它会覆盖合著者或你在另一个标签页中于此期间保存的内容。
clash-theirs = { $name } 保存的内容
clash-saved = 此期间保存的内容
clash-mine = 你的内容
clash-deleted = 已被删除。
clash-take-theirs = 采用对方的
clash-keep-mine = 保留我的
clash-choose-text = 请先从另一份中复制需要的内容，再选择保留哪一份。
clash-choose = 如果保留你的，对方的内容仍可在“历史”中找到。

outline = 本课内容
outline-text = 课文
outline-exercises = 练习
outline-files = 其他文件
outline-lesson = 本课
outline-statement = 题目描述
outline-program = 程序
outline-reference = 参考解答
outline-right = 正确：{ $name }
outline-wrong = 错误：{ $name }
outline-settings = 设置
outline-add-exercise = 添加练习
outline-add-solution = 添加解答
outline-add-file = 添加文件
outline-solution-help = 一两个词即可。初始内容是参考解答的副本。
outline-a-wrong-one = 你预料会出现的错误解答，必须不通过
outline-a-right-one = 另一种正确解答，必须通过
outline-path = 路径
outline-path-help = 用于译文，如 lesson.ru.md 或 my-exercise/task.zh.md。

kind-write-help = 补全程序的某些部分。
kind-break-help = 调度一个程序，直到它出错。
kind-predict-help = 列出所有可能的结果。
kind-quiz-help = 从选项中选出答案。

file-choose = 请从列表中选择要编辑的内容。
file-picture = 这不是文本文件，不能在这里编辑。
file-add-picture = 添加图片
file-picture-description = 请描述图片的内容
file-remove-warning = 这会从草稿中删除 { $file }。
file-preview = 预览
file-exercise-here = 练习 { $id } 将显示在这里。
file-fails = 应失败于
file-lesson-help = Markdown 格式，以 `# 标题` 和一段概要开头。单独一行的 `{"{{"}exercise ID{"}}"}` 用来放置练习。标有 `pascal run ok`（或 `deadlock` 等）的代码块可以运行和检查。
file-task-help = Markdown 格式，以 `# 标题` 开头。后面可以有这些小节：`## Hint`、`## Afterwards`、`## Goal: NAME`，选择题还有 `## Right: choice` 和 `## Wrong: choice`。
file-program-help = 学生只能编辑 `//<< name` 行和 `//>>` 行之间的内容。其余部分用 `assert`、`critical`、`terminates` 等规定怎样才算正确。程序可以用 Pascal 或 C 编写。
file-looks-like-c = 这看起来是 C 程序。
file-make-c = 改为 C 语言练习
file-manifest-behind = 你对练习或其设置的改动还没有写入此文件。这些改动保存后，即可继续编辑它。
file-misfit = 这份解答与程序不匹配。程序中可编辑的部分是 { $parts }。
file-start-again = 从程序重新开始
file-start-again-warning = 这会用程序中各部分的初始内容替换 { $file } 的文本。
file-replace = 替换文本

settings-title = { $kind }：{ $id }
settings-write-help = 学生只能编辑程序中 `//<< name` 和 `//>>` 之间的内容。其余部分用 `assert`、`critical`、`terminates` 等规定怎样才算正确。
settings-allow = 学生可以使用的机制
settings-allow-help = 如 semaphores、binary-semaphores、monitors、regions、channels、mailboxes 或 test_and_set。
settings-forbid = 学生不能使用的词
settings-forbid-help = 如 while, repeat, goto：禁用这三个就排除了忙等待。
settings-shared = 学生可以修改的变量和可以调用的例程
settings-shared-help = 锁定代码中的名字，用英文逗号分隔。
settings-readable = 学生只能读取的变量
settings-readable-help = 锁定代码中的其他名字都是私有的。
settings-hidden = 隐藏用例
settings-hidden-help = 评测时另外使用的规模和输入，如 {"[{ constants = { N = 3 } }, { input = \"2 2\" }]"}。
settings-states = 状态数限额
settings-states-help = 对每个用例分别计算，默认为 2000000。
settings-waive = 接受可能使进程饥饿的解答
settings-c = 允许学生用 C 作答（如果程序可以转换）
settings-input = 输入
settings-input-help = 供程序读取的内容（如果需要）。
settings-target-output = 让程序以给定的输出结束。
settings-output = 输出
settings-output-help = 程序结束时必须已打印的内容。
settings-earlier = 前移
settings-later = 后移
settings-remove = 删除练习
settings-remove-warning = 这会从草稿中删除这道练习及其文件。已发布的版本和历史中仍会保留。
settings-refused = 未保存。{ $reason }

sharing = 版本与作者
sharing-versions = 已发布的版本
sharing-no-versions = 还没有发布过。
sharing-version = 版本
sharing-published = 发布时间
sharing-publisher = 发布者
sharing-revert = 用作草稿
sharing-revert-warning = 这会用版本 { $number } 替换整份草稿。当前草稿会保留在“历史”中。
sharing-replace = 替换草稿
sharing-withdraw = 撤下
sharing-withdraw-help = 学生将无法再打开这一课。他们的解答会保留，成绩仍在成绩册中，但不计入总评。你以后可以重新开放它。
sharing-restore = 重新开放
sharing-restore-help = 布置了这一课的班级将能再次看到它。
sharing-delete = 删除这一课
sharing-delete-warning = { $authors ->
        [1] 这会永久删除草稿及其历史。
       *[other] 这会永久删除草稿及其历史，包括合著者写的内容。
    }
sharing-authors = 作者
sharing-add-author = 添加作者
sharing-author-help = 对方需要有教师账号；添加后即可编辑、发布和布置这一课。
sharing-author-warning = { $name } 将无法再编辑这一课。
sharing-files = 普通文件
sharing-files-help = 一课就是一个由普通文件组成的文件夹，可以用 git 管理。导入会替换整份草稿；如果会抹掉后来的改动，会先询问你。
sharing-export = 导出草稿

## Changes that are not saved yet

change-write = { $file } 的文本
change-picture = 图片 { $file }
change-remove = 删除 { $file }
change-configure = { $id } 的“{ $key }”设置
change-add-exercise = 新练习“{ $title }”
change-remove-exercise = 删除练习 { $id }
change-move-exercise = 移动练习 { $id }
change-replace-id = 为 { $id } 换新 id
change-restore = 恢复较早的草稿

picture-too-large = 未添加 { $file }：一课的文件总共不能超过 { $limit } MiB。
picture-unreadable = 未添加 { $file }：浏览器无法读取它。
picture-lost = 浏览器中已经没有它了。请重新添加。
picture-taken = 这个名字已被占用
picture-taken-help = 已经有另一张图片叫 { $file }。你可以把这一张添加为 { $other }，也可以替换原来那张（所有显示它的地方都会改变）。
picture-keep-both = 两张都保留
picture-replace = 替换

import-choose = 你可以保持这些文件不变，其余的取自 zip 文件；也可以把它们一并替换。无论怎样选，当前草稿都会保留在“历史”中。
import-keep = 保留这些文件
import-replace = 全部替换

history = 历史
history-help = 每次导入、恢复或删除之前，一位作者修改另一位的文本之前，以及输入期间每隔十分钟，都会留存一份草稿。
history-none = 草稿还没有改动过。
history-until = 草稿截至
history-editor = 最后保存者
history-sequel = 随后发生的事
history-editing = { $name } 编辑了内容
history-removal = { $name } 删除或替换了内容
history-import = { $name } 导入了 zip 文件
history-restoration = { $name } 恢复了较早的内容
history-files = { $others ->
        [0] { $file }
       *[other] { $file } 及另外 { $others } 个文件
    }
history-look = 查看
history-title = 截至 { $time } 的草稿
history-same = 它与当前草稿相同。
history-changed = 与当前草稿不同的文件：{ $count } 个
history-then = 当时
history-now = 现在
history-no-file = 没有这个文件。
history-not-text = 这不是文本文件。
history-restore = 恢复整份草稿
history-restore-file = 恢复这个文件
