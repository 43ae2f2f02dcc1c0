## The commands that take a program

level-error = 错误
level-warning = 警告
level-hint = 提示
in-process = 在 { $process } 中
standard-input = 标准输入
cannot-read = 无法读取 { $name }：{ $reason }
cannot-write = 无法写入输出：{ $reason }
too-large-to-read = { $name } 超过了 { $limit } KiB 的上限
type-input = 程序要读取输入。请键入全部输入，再按 Ctrl-D（Windows 上按 Ctrl-Z）。

guessed-dialect = 方言 { $dialect }（这是推测的结果，可用 --dialect 指定）
picked-seed = 随机种子 { $seed }（用 --seed { $seed } 可重现这次运行）
run-deadlock = 死锁：没有进程能继续运行
run-out-of-steps = 已在 { $steps } 步后停止，此时程序尚未结束。
replay-not-a-report = { $name } 不是 `cobegin check --json` 生成的报告：{ $reason }
replay-too-new = { $name } 来自更新版本的 Cobegin
replay-nothing = { $name } 中没有可回放的运行：它的结论是 `{ $verdict }`
replay-does-not-fit = { $name } 中的运行在这个程序里不会出错；程序在检查之后是否改动过？

searching = { $seconds } 秒内搜索了 { $states } 个状态；按 Ctrl-C 停止
story-heading = 运行经过：
story-cycle = 此后无限重复：
listed-line = { $line }
story-place = 第 { $line } 行
story-omitted = ……省略 { $count } 条指令……
checked-heading = 已证明在所有交错下：
checked-not-all-blocked = 进程不会全部阻塞
check-summary = { $verdict }：{ $meaning }（{ $states } 个状态）。

outputs-all = { $count ->
        [0] 没有任何运行能结束。
        [1] 每次结束的运行都打印：
       *[other] 结束的运行会打印以下 { $count } 种输出之一：
    }
outputs-some = { $count ->
        [0] 没有找到能结束的运行。
       *[other] 目前找到的输出：
    }
outputs-can-deadlock = 有些运行以死锁告终。
outputs-can-fail = 有些运行会出错。
outputs-can-run-forever = 有些运行永不结束。
