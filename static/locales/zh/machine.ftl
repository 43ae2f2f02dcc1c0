## Why a run fails

fault-assertion = `{ $check }` 不成立
fault-invariant = `{ $check }` 不成立
fault-endless-claim = 计算这个条件耗时太长
fault-mutual-exclusion = 两个进程同时处于临界区
fault-groups-overlap = 不允许重叠的进程同时处于临界区
fault-over-capacity = 临界区中的进程数超过了它的容量 { $capacity }
fault-overflow = 结果超出了 32 位的范围
fault-division-by-zero = 除数为零
fault-negative-modulus = 在 Pascal-FC 中，`mod` 的右操作数不能为负
fault-string-too-long = 字符串超过了 { $limit } 字节的上限
fault-board-full = 公告板上的便条超过了 { $limit } 张的上限
fault-not-real = 结果不是实数，或者超出了实数的范围
fault-out-of-range = 值 { $value } 不在 { $low }..{ $high } 范围内
fault-index = 下标 { $index } 越界：`{ $array }` 的下标是从 { $low } 到 { $high }
fault-no-case = `case` 中没有与 { $value } 匹配的标号
fault-random-bound = `random({ $bound })` 无值可取：它的参数至少应为 1
fault-field-width = 域宽超过了上限 { $limit }
fault-binary-signalled = 二元信号量已经是 1，却又对它发信号
fault-semaphore-value = 这个信号量不能取值 { $value }
fault-initialised-in-use = 信号量在有进程使用时被初始化
fault-tagged-without-units = 带标记信号量至少要有一个单位：请像 `room: taggedsem := 2` 这样声明
fault-tagged-all-free = 带标记信号量的所有单位都空闲，却又对它发信号
fault-started-twice = `{ $process }` 还在运行，却又被启动
fault-callee-finished = 调用了 `{ $entry }`，但它所属的进程已经结束
fault-all-guards-closed = `select` 的所有卫式都为假，且没有 `else`、`timeout` 或 `terminate`
fault-two-senders = 两个进程同时向一个通道发送
fault-two-receivers = 两个进程同时从一个通道接收
fault-no-identity = 这个进程没有标识，不能使用 `self`：请给它声明一个收件箱
fault-not-the-owner = 只有进程本身才能接受其入口调用、从其收件箱接收消息，它启动的子进程不能
fault-receive-from-nobody = 等待的消息来自一个不指向任何进程的 `processid`
fault-too-many-alternatives = `select` 超过了 { $limit } 个开放分支的上限
fault-send-to-nobody = 消息发往的 `processid` 不对应任何进程
fault-undeliverable = `{ $process }` 没有能接收这种类型消息的收件箱
fault-input-ended = 输入已经结束，程序却还在读取
fault-input-wrong = 程序要读取{ $wanted }，输入却是 `{ $found }`
fault-out-of-memory = 程序超过了 { $limit } 个内存单元的上限；是不是有无穷递归？
fault-too-many-processes = 程序超过了 { $limit } 个进程的上限

## What a process waits for. Its name goes before each.

waits-semaphore = 等待信号量 { $name }
waits-semaphores = 同时等待 { $names }
waits-entry = 等待进入 { $name }
waits-urgent = 在 { $name } 的紧急队列中等待
waits-condition = 等待条件变量 { $name }
waits-guard = 等待它在 { $name } 上的卫式成立
waits-send = 等待向 { $name } 发送
waits-receive = 等待从 { $name } 接收
waits-call = 等待对 { $name } 的调用被接受
waits-accept = 等待对 { $name } 的调用
waits-served = 等待对 { $name } 的调用处理完毕
waits-revive = 处于挂起状态
waits-note = 等待便条 { $note }
waits-timer = 等待定时结束
waits-terminate = 可以终止
waits-select = { $waits }
waits-coend = 在 coend 处等待
explain-wait = { $process }（第 { $line } 行）{ $wait }。
explain-wait-held = { $process }（第 { $line } 行）{ $wait }，占有者是 { $holders }。
explain-wait-taken = { $process }（第 { $line } 行）{ $wait }，而 { $holders } 取走它之后，没有归还就结束了。
explain-more-waiting = 另有 { $count } 个进程也在等待。
explain-circular-wait = 这是循环等待：{ $processes } 各自等待下一个，最后一个又等待第一个。

## What a process does in a step. Its name goes before each.

told-reads = 读到 { $name } = { $value }
told-writes = 把 { $name } 置为 { $value }
told-exchanges = 在一步之内读取 { $name } 并把它置为 { $value }
told-finds = 发现 { $name } 已经是 { $value }
told-prints = 打印“{ $text }”
told-ends-line = 换行
told-takes = 通过信号量 { $name }
told-signals = 对 { $name } 发信号
told-signals-nobody = 对 { $name } 发信号（没有进程在等待）
told-wakes = 唤醒 { $process }
told-hands-over = 把控制权交给 { $process }
told-lets-retry = 让 { $process } 重新检查卫式
told-moves = 唤醒 { $process }（后者转而{ $wait }）
told-enters = 进入{ $place }
told-leaves = 离开{ $place }
told-sends = 向 { $name } 发送 { $item }
told-receives = 从 { $name } 收到 { $item }
told-posts-note = 贴出便条 { $note }
told-reads-note = 读取便条 { $note }
told-removes-note = 取走便条 { $note }
told-revives-nobody = 试图恢复并未挂起的 { $number } 号进程
told-exits = 结束整个程序
told-lost = 消息丢失
told-accepts = 接受 { $caller } 对 { $name } 的调用
told-ends-accept = 结束与 { $process } 的会合
told-else = 发现没有就绪的分支，转入 else
told-starts = 启动 { $processes }
told-joins = 从 coend 之后继续
told-ends-trying = 终止仍在尝试进入的 { $process }
told-finishes = 结束
told-gives-up = 还在尝试进入时就结束了
told-interrupts-off = 关中断
told-interrupts-on = 开中断
told-draws = 取得随机数 { $value }
told-time-up = 因时间已到而停止等待
told-leaves-noncritical = 离开非临界区
told-trying = 开始尝试进入
told-progress = 取得进展
place-critical = 临界区
place-section = 临界区 { $name }
place-monitor = 管程 { $name }
place-region = 临界域 { $name }

## The ways in which a step can go

option-step = 执行一步
option-no-input-yet = 暂时没有输入
option-input = 读取输入
option-random = random 给出 { $value }
option-wake = 唤醒 { $process }
option-communicate = 使用 { $name }
option-lose = 丢失发往 { $name } 的消息

## A line of an included file, between 第 and 行

line-of-file = { $line }（{ $file }）
fault-abort = 程序调用了 `abort`
