## Reading a lesson

lesson-file-missing = 缺少这个文件
lesson-file-extension = 这个文件不会被读取：Pascal 文件请以 `.pas` 结尾，C 和 C-- 文件请以 `.c` 结尾
lesson-guessed-encoding = { $file } 不是 Unicode 编码，已按 { $encoding } 读取。如果不对，请在 lesson.toml 中指明编码，如 `encoding = "gbk"`。
lesson-too-large = 这一课超过了 { $limit } MiB
lesson-file-too-large = 这个文件超过了 { $limit } KiB
lesson-too-many = 一课最多有 { $files } 个文件和 { $exercises } 道练习
lesson-does-not-compile = 在 `{ $line }` 处无法通过编译：{ $reason }
lesson-too-many-parts = 可编辑部分最多有 { $limit } 个
lesson-no-parts = 请用 `//<< name` 和 `//>>` 标出至少一个可编辑部分
manifest-invalid = { $reason }
manifest-odd-character = 第 { $line } 行有“{ $character }”（{ $code }），它只是看起来像普通的空格或标点；请在英文输入状态下重新输入
manifest-format = 本版本只读取写有 `format = { $format }` 的课
manifest-bad-id = id“{ $id }”必须唯一，且由至多 64 个 a-z、0-9 和连字符组成
manifest-exercise = 练习 { $id }：{ $reason }
manifest-unknown-word = `{ $word }` 既不是一种机制，也不是一组机制
manifest-unknown-name = 程序没有声明 `{ $name }`
manifest-cannot-waive = 只有 `no-starvation` 可以免除
manifest-states = `states` 必须在 1 到 { $limit } 之间
manifest-too-many-hidden = 隐藏用例最多有 { $limit } 个
prose-too-deep = 文本的嵌套超过了 { $limit } 层
prose-too-large = 图片和链接占用的空间太大；每显示一次都要计算一次
prose-needs-title = 请以标题开头：`# 标题`
prose-needs-summary = 请在标题之后用一段话概括这一课
prose-needs-verdict = 请注明检查器对可运行程序的结论，如 `pascal run ok`
prose-no-picture = 这个文件旁边没有名为 `{ $name }` 的 SVG、PNG、JPEG 或 GIF 图片
prose-unknown-exercise = 练习 `{ $id }` 放置了两次，或者不在 lesson.toml 中
statement-empty-section = `## { $heading }` 下面没有内容
statement-unknown-section = `## { $heading }` 不是 `Hint`、`Afterwards`、`Goal: name`、`Right: choice` 和 `Wrong: choice` 中的任何一种
statement-unknown-goal = `{ $name }` 不是这道练习的目标（{ $goals }）之一
statement-needs-choices = 选择题需要有 `## Right: choice` 和 `## Wrong: choice`
statement-choices-differ = 译文的正确选项和错误选项必须与原文相同，次序也要一致
statement-not-a-quiz = 只有选择题才有选项

## Verifying it

verify-example = 以 `{ $opening }` 开头的程序：{ $reason }
verify-verdict = 结论是 `{ $found }`，而不是 `{ $expected }`
verify-needs-liveness = 锁定的代码中需要有 `terminates`、`noncritical` 或 `trying`，否则无限循环的解答也会通过
verify-may-hang = 在 `{ $part }` 部分无限循环的解答也能通过；请在该部分之前加 `trying;`、之后加 `progress`，或者写上 `terminates`
verify-outdated = { $file } 会显示为已过时；与原文一致之后，请把它的第一行改为 { $line }
verify-starter = 初始代码必须遵守规则，且至少有一个目标未达到；{ $account }
verify-right = 这份解答必须通过；{ $account }
verify-wrong = 这份解答必须因其 `// fails:` 行所列的原因而不通过；{ $account }
verify-near-budget = 这需要 { $states } 个状态，超过了限额 { $budget } 的十分之一；请缩小用例或调高 `states`
verify-problem = 在整个程序的第 { $line } 行：{ $reason }
verify-it-passes = 实际通过了
verify-it-fails = 实际未通过：{ $reasons }
verify-unbreakable = 没有任何调度能达到目标
verify-silent-run = 有的运行不打印任何内容就结束，学生无法写出这种结果
verify-goals = 目标：{ $goals }
verify-in-c = C 版本：{ $note }
verify-not-in-c = 无法提供 C 版本：{ $reason }
verify-flaw-in-c = { $flaw }；若只提供 Pascal 版本，请写上 `c = false`
in-c-harness-differs = 锁定的代码将取决于各部分如何设置函数的结果
verify-solutions = { $right } 份正确解答、{ $wrong } 份错误解答，正确解答至多需要 { $states } 个状态
verify-mutants = 参考解答的 { $tried } 个改动副本中有 { $passing } 个仍能通过；如果其中有错误的，说明锁定的代码缺少目标
verify-break = 用 { $steps } 条指令、{ $switches } 次切换即可攻破
verify-predict = 答案：{ $results }
verify-output = “{ $output }”
verify-a-deadlock = 死锁
verify-an-error = 出错
verify-quiz = { $choices } 个选项
mutant-drops = 去掉 `{ $step }`
mutant-swaps = 对调 `{ $step }` 和 `{ $other }`
mutant-hangs = 在 `{ $step }` 之后无限循环

## The commands

lessons-none = { $folder } 及其子文件夹中都没有 lesson.toml。
lessons-unreadable = 无法读取 { $path }：{ $reason }
lessons-same-id = 已有另一课的 id 是“{ $id }”
lessons-flaw = { $file }：{ $message }
lessons-left-out = 略过一课。{ $flaw }
lessons-exercise-ok = 通过    { $id }
lessons-exercise-failed = 失败    { $id }
lessons-survivor = { $part } 部分第 { $line } 行：{ $change }，参考解答仍能通过
lessons-verified = { $lessons } 课，{ $exercises } 道练习，{ $failures } 处失败
marking-no-exercise = 没有练习 { $name }。请用 LESSON/EXERCISE 指定内置练习，或者给出练习的文件夹。
marking-is-lesson = { $name } 是一课。请指定其中某个练习的文件夹。
marking-no-files = 没有要评测的文件。
marking-not-an-answer = 这个文件不是 JSON 格式的解答：{ $reason }
marking-no-parts = 找不到可编辑部分：{ $reason }。
marking-too-large = 文件超过了 { $limit } KiB。
marking-passed = { $file }：通过
marking-failed = { $file }：未通过，{ $score }%。{ $summary }
marking-ungraded = { $file }：无法评测。{ $summary }
marking-problem = 第 { $line } 行（`{ $code }`）：{ $message }
marking-unmet = { $goal }：{ $headline }
marking-unmet-hidden = { $goal }（{ $instance }）：{ $headline }
marking-story = { $process }，第 { $line } 行（`{ $code }`）：{ $told }
marking-totals = { $passed } 份通过，{ $failed } 份未通过，{ $ungraded } 份无法评测
