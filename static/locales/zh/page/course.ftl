## The server

server-loading = 正在加载…
server-trouble = 无法显示此页面
server-unreachable = 无法连接服务器。
server-too-large = 内容超过了这台服务器一次能接收的大小。
server-refused = 服务器拒绝了请求（HTTP { $status }）。
server-retry = 重试

## The course

course = 课程
course-title = 并发程序设计教程
course-introduction = 先攻破一个程序，再学会纠正它的方法，然后写出在所有交错下都正确的程序。
course-kept-here = 无需账号：学习进度保存在这个浏览器中。
course-cookie = 无需账号：你的进度会借助 cookie 为这个浏览器保留。有了账号，换一台电脑也能继续。
course-progress = 你的进度
course-solved = 已完成 { $solved } / { $all }
course-next = 接下来
course-start = 开始
course-continue = 继续
course-finished = 你已完成全部练习。
course-all-lessons = 课程目录

## A lesson

lesson-number = 第 { $number } 课
lesson-numbered = { $number }. { $title }
lesson-next = 下一课：{ $title }
lesson-example = 动手试试：运行它，修改它
lesson-example-reset = 撤销我的修改
lesson-example-not-stored = 这个浏览器无法保存你的修改。

## Every exercise

exercise = 练习
exercise-write = 编程题
exercise-break = 攻破题
exercise-predict = 预测题
exercise-quiz = 选择题
exercise-place = { $kind } · 第 { $number } 题，共 { $all } 题
exercise-input = 程序的输入
exercise-solved = 已完成
exercise-tried = { $score ->
        [0] 已尝试
       *[other] { $score }%
    } · 提交 { $attempts } 次
exercise-submit = 提交
exercise-graded-here = 你的解答在这个浏览器中评测，不会发送给任何人。
exported-not-stored = 这个浏览器无法保存你的解答和进度，刷新后它们会丢失。
exercise-go-on = 继续
exercise-sending = 正在发送…
exercise-queued = { $ahead ->
        [0] 已保存。正在评测…
       *[other] 已保存。前面还有 { $ahead } 份在排队…
    }
exercise-retrying = { $reason }你的解答仍保留在这里，页面会不断重试。
answer-not-stored = 这个浏览器无法保存草稿，刷新后内容会丢失。离开前请先提交或复制。
answer-lesson-changed = 写下这份草稿之后，课文有过更新。请确认它仍然符合题目。
answer-left-by-guest = 这个浏览器中有一份未登录时写下的解答。
answer-take = 是我写的，使用它
answer-other-draft = 这个浏览器中还有一份你未提交的草稿。
answer-submitted-elsewhere = 你在 { $time } 提交过另一份解答。
answer-show = 显示它
answer-discard = 丢弃
answer-discard-question = 要永久丢弃那份草稿吗？
exercise-signed-out = 登录已失效，这份解答尚未提交。它仍保留在这里。
exercise-sign-in-and-send = 登录并提交
exercise-never-sent = 服务器一直没有确认你在 { $time } 发送的答案。请重新提交，它只会计一次。
outcome-of-earlier-version = 这份解答是按课文的旧版本评测的，成绩见“以前的解答”。
earlier-answers = 以前的解答
earlier-answers-help = 打开其中一份不会丢失任何内容：被替换的草稿会列在这里。
earlier-answers-draft = 未提交
earlier-answers-guests-draft = 未登录时写下
earlier-answers-waiting = 评测中
earlier-answers-passed = 通过
earlier-answers-ungraded = 未评分
earlier-answers-obsolete = 针对旧版本
earlier-answers-open = 打开
earlier-answers-more = 显示更早的
earlier-answers-end = 没有更早的了。
earlier-answers-run = 一次运行，共 { $steps } 条指令
outcome-passed = 通过。
outcome-not-yet = 尚未通过。
outcome-worth = { $score ->
        [0] 暂不得分。
       *[other] 这份解答得到 { $score }% 的分数。
    }
outcome-ungraded = 未能评测，这次不计。
outcome-problem = 第 { $line } 行：{ $problem }
hint-number = 提示 { $number }
hint-show = 显示提示 { $number }（共 { $all } 条）

## Write

goals = 目标
goals-earlier = 最近一次修改之前的问题
goals-hidden = “检查”只针对所示的程序。“提交”还会检查它的 { $count } 个隐藏用例，例如换一种规模或输入。
goals-hidden-absent = 这份课程副本只检查所示的程序。服务器还会检查隐藏用例，你的解答未必能通过。
goal-met = 已达到：
goal-unmet = 未达到：
goal-unknown = 未判定：
goal-assertions = 所有断言都成立。
goal-mutual-exclusion = 不该进入临界区的时候，没有进程进入。
goal-no-runtime-error = 没有运行时错误。
goal-no-deadlock = 没有死锁。
goal-progress = 只要有进程在尝试，就有一个能通过。
goal-terminates = 程序总能结束。
goal-no-starvation = 没有进程会永远等待。
goal-possible = 标为可能的情况都能发生。
goal-hidden-instance = 在一个隐藏用例（{ $instance }）中：
goal-same-run = 与上面是同一次运行。
goal-replay = 回放
goal-open = 在实验场中打开
goal-story = 事情的经过，共 { $count } 步
goal-story-line = （第 { $line } 行）{ $told }
goal-story-omitted = 中间省略了 { $count } 步。
goal-story-repeats = 标出的步骤会无限重复。
rules-plain = 只能使用顺序代码。
rules-allow = 可以使用顺序代码，以及 { $words }。
rules-forbid = 不允许使用：{ $words }。
rules-semaphores = 信号量
rules-binary-semaphores = 二元信号量
rules-tagged-semaphores = 带标记信号量
rules-monitors = 管程
rules-regions = 条件临界域
rules-resources = 资源
rules-rendezvous = 会合
rules-channels = 通道
rules-mailboxes = 信箱
rules-interrupts = 关中断
rules-shared = 可以使用锁定代码中的 { $names }。
rules-readable = 可以读取 { $names }。
write-syntax = 语法
write-syntax-hint = 两种语法任选其一，草稿分别保存。
write-semaphores-in-c = 在 C 中，用 `semaphore s = 1;` 声明信号量，用 `wait(s);` 和 `signal(s);` 操作它。
write-editable = 编辑高亮的行
write-editable-hint = 转到下一处可以编辑的部分
write-reset = 重做
write-reset-question = 要用初始代码替换你写的内容吗？
write-showing = 用例：{ $instance }
write-show-visible = 回到原程序
write-check = 检查
write-check-hint = 在浏览器中检查各项目标，不会提交。
write-stop = 停止
write-checking = 正在检查：{ $states } 个状态…
write-checked = 已检查，尚未提交。
write-check-crashed = 浏览器未能完成检查。你仍然可以提交。
write-visible-met = 所显示的程序达到了全部目标。请提交评测。

## Break

break-goal = 目标
break-how = 你就是调度器：点击一个进程，让它执行一步。“后退”可以撤销一步。要把一条语句拆开，请按指令单步执行。
break-reach-first = 这次运行达到目标后才能提交。
break-finish-first = 程序结束后才能提交：请让每个进程（包括 main）都执行到底。
break-reached = 成功了。请提交这次运行。
break-missed = 这次运行已结束，但没有达到目标。请后退或重新开始，换一种次序试试。

## Predict

predict-outputs = 所有可能的输出
predict-outputs-help = 每行写一种。如果一种输出有多行，请用空格把它们连起来。
predict-can-deadlock = 运行可能以死锁告终（所有未结束的进程都永远等待）
predict-can-fail = 运行可能因出错而停止
predict-possible = 可能出现
predict-impossible = 不可能出现

## Quiz

quiz-choose-one = 单选
quiz-choose-several = 选出所有正确的选项
quiz-choice-right = 这一项选对了
quiz-choice-wrong = 这一项不该选

## Translations

translation-outdated = 这份译文已过时：原文在翻译之后有过改动。
translation-missing = 这段内容还没有中文译文，所以显示原文。
