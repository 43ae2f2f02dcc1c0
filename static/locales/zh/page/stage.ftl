stage = 舞台
stage-has-errors = 改正程序中的错误后才能运行。
stage-abridged = 较长的数组只显示一部分。
stage-more = 还有 { $count } 个
stage-clock = 时钟
zone-ready = 就绪
zone-running = 运行
zone-parked = 等待
zone-finished = 结束

## A process's token

token-steppable = 单步执行 { $name }，它{ $state }
token-still = { $name } { $state }
token-victim = { $name } 卡住了：它{ $state }
token-with-notes = { $description }（{ $notes }）
state-ready = 在第 { $line } 行就绪
state-running = 正在执行第 { $line } 行
state-finished = 已结束
state-created = 尚未启动
flag-critical = 在临界区中
flag-atomic = 原子执行
flag-trying = 尝试进入
flag-daemon = 守护进程

## Mechanisms

object-label = { $kind } { $name }
kind-semaphore = { $kind ->
        [weak] 弱信号量
        [busy] 忙等待信号量
       *[fifo] 信号量
    }
kind-binary-semaphore = { $kind ->
        [weak] 弱二元信号量
        [busy] 忙等待二元信号量
       *[fifo] 二元信号量
    }
kind-tagged-semaphore = 带标记信号量
kind-monitor = { $kind ->
        [hansen] Hansen 管程
        [mesa] Mesa 管程
       *[hoare] Hoare 管程
    }
kind-region = 临界域
kind-mailbox = 信箱
kind-board = Linda 便条
kind-channel = 通道
kind-entry = 入口
kind-section = 临界区
semaphore-count = 值为 { $count }
tagged-free = 空闲（共 { $units }）
tagged-waiting = 等待
tagged-tag = 标记
mailbox-fill = 已存 { $count } / { $capacity }
mailbox-lost = 已丢失 { $lost } 条，至多 { $limit } 条
mailbox-items = 消息
section-fill = { $count } / { $capacity }
section-empty = 空
section-group = 组 { $group }
holders-inside = 内部
hand-over = 交接
queue-waiting = 等待队列
queue-entry = 入口队列
queue-urgent = 紧急队列
queue-condition = 条件变量 { $name }
queue-guard = 等待卫式
queue-senders = 发送者
queue-receivers = 接收者
queue-callers = 调用者
queue-acceptor = 等待调用
queue-served = 正在接受服务
access-read = 被读取
access-written = 被写入

## The graph of a deadlock

wait-link = { $waiter } 等待 { $holder } 占有的 { $object }
wait-cycle = 循环等待：{ $links }。
wait-legend = 进程指向它所等待的对象，资源指向它的占有者。粗箭头构成一个环。
wait-no-cycle = 进程指向它所等待的对象，资源指向它的占有者。已经没有进程能唤醒等待者。
