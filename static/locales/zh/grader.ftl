## Grades

grade-passed = 在所有交错下，全部目标都已达到。
grade-goals = { $all } 个目标中达到了 { $met } 个。
grade-does-not-compile = 程序无法通过编译。
grade-inconclusive = 检查没有完成，所以还不能判定程序的对错。
grade-hidden-undecided = 程序通过了你能看到的用例，但在一个隐藏用例上的检查没有完成。这次提交计入尝试次数。
grade-hidden-advice = 换成其他规模或数据后，程序的状态太多或运行太久。请检查是否有不断增长的值，以及解答中用不到的变量。
grade-hidden-culprit = 先看第 { $line } 行：那里的变量或调用取值最多。
grade-run-too-long = 展示这个问题的运行太长，无法随成绩一起保存。
grade-from-starter = 初始程序已经达到 { $count } 个目标，只有超出的部分才计分。
grade-rest-undecided = 其余目标未能判定。请先改正这些错误。
grade-breaks-rules = 程序违反了这道练习的规则。
grade-part-count = 解答与练习不符：这道练习有 { $wanted } 个可编辑部分。
grade-wrong-dialect = 这道练习不能用那种语法作答。
grade-wrong-kind = 这份解答属于另一类练习。
grade-crashed = 评测程序处理这份解答时出了故障，这不是你的错。请报告这个问题。
grade-never-starts = 程序始终没有执行到启动进程的地方。
grade-fits-one-size = 程序只有在常量取所显示的值时才能通过编译。

## Hidden instances

instance = { $items }
instance-constant = { $name } = { $value }
instance-semaphores = { $kind } 信号量
instance-monitors = { $kind } 管程
instance-input = 输入“{ $input }”
instance-no-constant = 隐藏用例设置了 `{ $name }`，但锁定的代码没有声明顶层常量 `{ $name }`

## The rules of a write exercise

rule-comment-escapes = 这条注释超出了可编辑部分。请在这里结束它。
rule-escapes = 这条语句或语句块超出了可编辑部分。在一个部分中开始的结构必须在其中结束，也不能结束在别处开始的结构。
rule-redeclares = 锁定的代码用到了 `{ $name }`，所以不能重新声明它。请换一个名字。
rule-heading = 锁定的代码会调用 `{ $name }`，所以它的参数必须保持原样，包括是否带 `var`。
rule-changes-harness = 可编辑部分改变了锁定代码的含义。
rule-directive = 选项由练习设定，所以不允许使用编译指示。在 C 中，请用 `const int N = 5;` 代替 `#define`。
rule-forbidden = 这道练习不允许使用 `{ $word }`。
rule-for-as-while = 这个 `for` 不只是递增或递减计数到某个界限，所以相当于 `while`，而这道练习不允许使用它。
rule-jumps = 这里跳入或跳出了可编辑部分，会跳过一些锁定的代码。
rule-private = `{ $name }` 属于锁定的代码，你编写的部分不能使用它。
rule-read-only = 你可以读取 `{ $name }`，但不能修改它。

## Editable parts in files

part-needs-name = 第 { $line } 行：`//<<` 后面要有一个与其他部分不重复的名字
part-unclosed = 第 { $line } 行：这个部分缺少 `//>>`
part-unopened = 第 { $line } 行：`//>>` 没有对应的部分
part-unknown = 练习中没有名为 `{ $name }` 的部分；现有的部分是 { $parts }
parts-not-found = 文件中没有 `//<<` 标记，而且缺少练习中锁定的这一行：`{ $line }`

## Break

target-assertion = 让某个断言失败。
target-mutual-exclusion = 让进入临界区的进程超过允许的数目。
target-runtime-error = 引发一个运行时错误。
target-deadlock = 造成死锁：剩下的进程都永远等待下去。
target-output = 让程序结束，且输出为“{ $output }”。
break-done = 你攻破了它，共切换进程 { $switches } 次。
break-too-long = 调度序列超过了 { $limit } 步。
break-impossible = 这个调度序列无法执行：第 { $step } 步不可能发生。
break-unfinished = 还没有出错。请继续单步执行。
break-survived = 程序结束了，没有出现你要找的错误。换一种次序试试。
break-other-failure = 程序出错了，但不是你要找的那种错误。

## Predict

predict-right = { $count ->
        [1] 正确：这是唯一可能的结果。
       *[other] 正确：这就是全部 { $count } 种可能的结果。
    }
predict-wrong = { $wrong ->
        [0] 你列出的结果都可能出现
       *[other] 你列出的结果中有 { $wrong } 种不可能出现
    }；{ $missing ->
        [0] 没有遗漏。
       *[other] 遗漏了 { $missing } 种。
    }
predict-no-deadlock = 没有运行会以死锁告终。
predict-no-failure = 没有运行会因出错而停止。
predict-too-many = 结果超过了 { $limit } 种。

## Quiz

quiz-right = 正确。
quiz-wrong = 不太对。看看原因，再试一次。
quiz-incomplete = 已选的都对，但还没有选全。
quiz-no-choice = 请至少选择一项。
