## The gallery: each topic, then a title and a sentence for each of its examples

topic-races = 竞争
example-lost-update = 丢失更新
example-lost-update-text = 两个旋转门用同一个变量统计游客，结果漏掉了一些。
example-increment-in-c = 加一要分三步
example-increment-in-c-text = `count++` 看起来是一步，其实是三步。
example-parallel-sum = 并行求和
example-parallel-sum-text = 用嵌套的 cobegin 分而治之：数组的两半各由一个进程求和。
example-lock-free-counter = 无锁计数器
example-lock-free-counter-text = 完全不用锁：只有没被别的进程抢先，`compare_and_swap` 才存入结果。

topic-locks = 互斥
example-peterson = Peterson 算法
example-peterson-text = Peterson 算法：只靠读和写，实现两个进程的互斥。
example-dekker-in-c = Dekker 算法
example-dekker-in-c-text = Dekker 算法：两个进程只在都想进入时才轮流。
example-polite-livelock = 过分谦让
example-polite-livelock-text = 两个进程互相让路，没完没了。
example-spin-lock-starvation = 自旋锁
example-spin-lock-starvation-text = test-and-set 锁是安全的，但某个进程可能每次都抢不到它。
example-ticket-lock = 票号锁
example-ticket-lock-text = 公平的自旋锁：`fetch_and_add` 发放票号，按号依次服务。

topic-semaphores = 信号量
example-producer-consumer = 生产者与消费者
example-producer-consumer-text = 生产者和消费者共用两个缓冲单元，用信号量分别记录满单元和空单元的数目。
example-philosophers-deadlock = 哲学家就餐
example-philosophers-deadlock-text = 五位哲学家各自拿起左边的叉子，再等待右边的。
example-philosophers-both-forks = 同时拿两把叉子
example-philosophers-both-forks-text = AND 型信号量：哲学家要么同时拿起两把叉子，要么一把也不拿。
example-barber-in-c = 睡眠的理发师
example-barber-in-c-text = 睡眠的理发师：有空椅子顾客就坐下，没有就离开。
example-one-lane-bridge = 单车道桥
example-one-lane-bridge-text = 带标记信号量允许两辆车同时上桥，但它们必须同向。

topic-monitors = 管程、临界域与资源
example-monitor-buffer = 用管程实现缓冲区
example-monitor-buffer-text = 用 Hoare 管程实现有界缓冲区，每种等待的原因对应一个条件变量。
example-readers-and-writers = 读者与写者
example-readers-and-writers-text = 管程让读者同时读、写者单独写，双方都不会饥饿。
example-philosophers-monitor-in-c = 管程中的哲学家
example-philosophers-monitor-in-c-text = 哲学家就餐：只有左右邻座都不在进餐，管程才让一位哲学家进餐。
example-alarm-clock = 闹钟
example-alarm-clock-text = Hoare 的闹钟：带优先数的等待让睡眠的进程按到期的先后排队。
example-mesa-allocator = Mesa 分配器
example-mesa-allocator-text = 用 Mesa 管程分配页面：唤醒所有进程，各自重新测试条件。
example-region-buffer = 用临界域实现缓冲区
example-region-buffer-text = 用条件临界域实现有界缓冲区：只需写明等待什么，不必发信号。
example-resource-barrier = 屏障
example-resource-barrier-text = 用资源实现可重复使用的屏障：卫式负责等待，requeue 负责转交调用者。

topic-messages = 消息
example-mailbox-workers = 工作进程池
example-mailbox-workers-text = 一组工作进程从一个信箱领取任务，再把结果发到另一个信箱。
example-channel-sieve = 素数筛
example-channel-sieve-text = 用 CSP 通道组成的流水线筛出素数：每一级留下一个素数，并丢弃它的倍数。
example-rendezvous-buffer = 用服务器实现缓冲区
example-rendezvous-buffer-text = 按 Ada 的风格，用服务器实现有界缓冲区：它只接受当前能处理的调用。
example-remote-call = 远程过程调用
example-remote-call-text = 在会丢失消息的网络上进行远程过程调用：客户重试，服务器识别重复的请求。
example-ring-election = 环上的选举
example-ring-election-text = Chang 和 Roberts 的选举算法：节点直接向邻居发送消息，编号最大者当选。

topic-other = 更多
# Marks an example that has a fault on purpose.
example-broken = 含有错误
