job-progress = 进度
job-cancel = 取消
job-crashed = 搜索中断了，很可能是浏览器内存不足。请试试更小的程序，或者使用 `cobegin` 命令。

## Check

check = 检查
check-hint = 试遍所有交错（Ctrl+Shift+Enter）
check-progress = 正在尝试所有交错：已搜索 { $states } 个状态
check-states = { $states } 个状态
check-needs-input = 程序需要别的输入（{ $reason }）。请在“选项”中给出，再试一次。
check-show-place = 在程序中显示
check-watch = 从头观看
check-warnings = { $count } 条警告
verdict = 结论

## Outcomes

outcomes = 运行结果
outcomes-run = 运行 { $runs } 次
outcomes-intro = 看看每种结果出现的频率，并与所有可能的结果对照。
outcomes-sampling = 已运行 { $done } / { $runs } 次
outcomes-searching = 正在寻找所有可能的输出：已搜索 { $states } 个状态
outcomes-complete = { $possible ->
        [0] 没有任何运行能结束。
        [1] 只有一种可能的输出。
       *[other] 共有 { $possible } 种可能的输出，这些运行中出现了 { $seen } 种。
    }
outcomes-incomplete = 可能的输出太多，无法全部列出；这些运行中出现了 { $seen } 种。
outcomes-can-deadlock = 运行可能死锁。
outcomes-can-fail = 运行可能出错。
outcomes-can-run-forever = 运行可能永不结束。
outcomes-watch = 载入一次得到这种结果的运行
outcomes-never-seen = 有可能，但未出现
outcomes-runs = { $runs } 次
outcomes-more = 显示更多（还有 { $count } 种）
outcome-silent = 正常结束，没有输出
outcome-deadlock = 死锁
outcome-unfinished = 执行 { $steps } 条指令后仍未结束
outcome-failed = 在第 { $line } 行出错
outcome-no-input = 在第 { $line } 行缺少输入

## State graph

graph = 状态图
graph-draw = 绘制状态图
graph-intro = 画出小程序的所有状态，看看从哪里开始就注定要出问题。
graph-drawing = 正在搜索状态
graph-too-large = 这个程序的状态超过 { $limit } 个，多得画不下。请减少进程数或轮数。
graph-state = 状态 { $number }，{ $fate }，{ $depth ->
        [0] 起点
       *[other] 距起点 { $depth } 步
    }
graph-count = { $fate } { $count } 个
graph-help = 箭头上的数字是执行这一步的进程的编号。点击一个状态即可转到那里。
fate-safe = 安全
fate-safe-meaning = 从这里出发，存在不出任何问题的调度
fate-doomed = 注定失败
fate-doomed-meaning = 从这里出发，任何调度都以死锁或出错告终
fate-deadlocked = 处于死锁
fate-failed = 已出错
fate-finished = 已结束
