## Verdicts

verdict-assertion = 断言失败
verdict-mutual-exclusion = 互斥被破坏
verdict-runtime-error = 运行时错误
verdict-deadlock = 死锁
verdict-no-progress = 没有进展
verdict-starvation = 饥饿
verdict-unreachable = 有目标不可达
verdict-inconclusive = 在限额内未得出结论
verdict-ok = 在所有交错下都正确
safe-only = 未发现单个状态中的错误；没有检查空转、进展和饥饿
verdict-ok-unspecified = 没有死锁和运行时错误；要检查更多性质，请添加 assert 或 critical

## What it means that a property holds

property-assertions = 所有断言和不变式都成立
property-mutual-exclusion = 满足互斥
property-no-runtime-error = 任何运行都没有运行时错误
property-no-deadlock = 没有进程陷入死锁
property-progress = 只要有进程在尝试进入，就有进程能进入
property-terminates = 每次公平的运行都会结束
property-no-starvation = 每个尝试进入的进程都能进入
property-possible = 每个 `possible` 目标都能达到

## What is wrong

finding-all-blocked = 没有进程能继续运行
finding-stuck = { $processes } { $count ->
        [1] 将永远等待下去
       *[other] 都将永远等待下去
    }
finding-endless-atomic = { $process } 无限循环，且不让任何其他进程运行
finding-no-progress = { $process } 一直在尝试，却没有任何进程能进入
finding-never-ends = 有一次公平的运行永远到不了程序末尾
finding-starves = { $process } 一直在尝试，其他进程却一次又一次地进入
finding-tries-for-ever = { $process } 一直在尝试，却始终不能进入
finding-gives-up = { $process } 还在尝试进入时就结束了
finding-exits = 主程序还没执行完，{ $process } 就用 `exit` 结束了程序
finding-unreachable = `{ $goal }` 永远不为真

## Why

explain-failure = 这发生在 { $process } 执行第 { $line } 行时。
explain-invariant = { $process } 执行最后一步之后，第 { $line } 行的条件不成立。
explain-claim-fails = 这发生在 { $process } 执行最后一步之后、计算第 { $line } 行的条件时。
explain-values = 此时 `{ $values }`。
explain-overlap = { $process } 在第 { $line } 行进入时，{ $others } { $count ->
        [1] 还在里面。
       *[other] 都还在里面。
    }
explain-spins = { $process } 在第 { $line } 行不停地循环，等待一个永远不会发生的变化。
explain-keeps-trying = { $process } 一直在运行，却始终不能进入。
explain-keeps-running = { $process } 一直在运行。
explain-stays-noncritical = { $process } 停留在第 { $line } 行的非临界区，它有权这样做。
explain-went-back = { $process } 没有进入就回到了第 { $line } 行的 `noncritical`，所以仍算作在尝试进入。
explain-misses-its-moment = { $process } 在第 { $line } 行等待，而每当它可以继续时，都恰好没轮到它运行。
explain-no-way-out = 从这里开始，任何调度都无法改变这一点。
explain-nobody-else-runs = 在它离开 `atomic` 之前，其他进程都不能运行。
explain-interrupts-off = 在它重新开中断之前，其他进程都不能运行。
explain-fair-rest = 这次运行是公平的：没有哪个进程必须再执行一步。
explain-fair-cycle = 这次运行是公平的：一直就绪的进程都得到了运行，所以责任不在调度器。
explain-gives-up = 它开始了尝试，却没有进入临界区，也没有经过 `progress`，就结束了。
explain-unreachable = 无论怎样调度，都到不了这样的状态。最常见的原因是让不必等待的进程等待了。

## Warnings

race-two-writes = `{ $name }` 上有数据竞争：第 { $line } 行写它时，另一个进程可能正在第 { $other } 行写它
race-write-read = `{ $name }` 上有数据竞争：第 { $line } 行写它时，另一个进程可能正在第 { $other } 行读它
race-other-writes = 另一个进程在这里写它
race-other-reads = 另一个进程在这里读它
endless-wait = 在某些运行中，无论其他进程做什么，这个循环都无法结束；它一直在做其他进程能察觉的工作，所以不算死锁
endless-polling = 在某些运行中，这个循环会一直转下去，再也不进入 `critical` 或经过 `progress`；循环没有出口，所以不算死锁；在循环开头写上 `noncritical` 或 `trying`，这种情况就会被判为错误
unreached-assertion = 没有运行能到达这个断言，所以它什么也证明不了
unreached-invariant = 这个不变式从未被检查，因为没有运行能到达 `cobegin`
unreached-section = 没有运行会进入这个临界区

## Why a search did not finish, and what to do

shortfall-states = 搜索 { $states } 个状态后，状态数限额已用完。
shortfall-steps = 搜索 { $states } 个状态后，步数限额已用完。
shortfall-memory = 搜索 { $states } 个状态后，内存限额已用完。
shortfall-interrupted = 搜索在 { $states } 个状态后被中止。
shortfall-endless-outputs = 输出有无穷多种：运行可以在循环中打印任意多次，然后照样结束。
shortfall-long-output = 有一个输出超过了 { $limit } MiB 的上限。
shortfall-many-outputs = 不同的输出太多，无法一一列出。
advice-grew = `{ $name }` 不断变化：出现过从 { $low } 到 { $high } 的值。
advice-many-values = `{ $name }` 不断变化：出现过 { $count } 个不同的值。
advice-bound-variable = 每个新值都会产生新的状态。请让它有界：把它复位、用 `mod` 计数，或者少运行几轮。
advice-bound-semaphore = 如果对它发信号的次数可以无限地多于等待的次数，请让发信号的进程先等到有空位。否则请减小规模，或者少运行几轮。
advice-large-pool = `{ $name }` 的初值是 { $units }，它的每个可能取值都会产生新状态。请试试更小的初值，并减少进程数或轮数。
advice-many-states = `{ $name }` 出现过许多不同的状态。
advice-smaller-object = 请减小它的容量，或减少它要保存的不同值。
advice-clock = 程序读取了时钟，而时间永不重复。请只运行固定的轮数。
advice-recursion = `{ $routine }` 的调用深达 { $depth } 层。请限制递归深度，或者改成循环。
advice-fewer-processes = 问题不在某一个变量：{ $processes } 个进程的交错方式太多了。只用两三个进程、少运行几轮，大多数错误就已经能暴露出来。
advice-print-less = 请少打印一些，比如只打印最终结果。
advice-wide-choice = 有一处选择有 { $ways } 种可能，而检查器要逐一尝试。请给 `random` 一个较小的上界。
advice-smaller = 程序运行太久或占用内存太多，无法跟踪到结束。请试试更小的规模。
