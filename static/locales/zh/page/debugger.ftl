controls = 运行控制
run = 运行
run-again = 再次运行
run-hint = 运行或暂停（Ctrl+Enter）
pause = 暂停
back = 后退
back-hint = 撤销一步（Ctrl+F10）
step = 单步
step-hint = 让调度器执行一步（F10）
restart = 重新开始
restart-hint = 回到起点，并丢弃这次运行
speed = 速度
speed-steps = { $steps } 步/秒
speed-full = 全速
grain = 单步方式
grain-statement = 按语句
grain-instruction = 按指令
seed = 随机种子
seed-hint = 种子相同，运行就相同。留空则每次都是新的运行。
line-number = 第 { $line } 行

## What has just happened

run-invitation = 点击“运行”，或者点击一个进程，亲手让它单步执行。
run-welcome = 点击“运行”，或点击一个进程让它走一步。“检查”会试遍所有执行次序。初次接触？
run-welcome-link = 从第一课学起。
told = { $name } { $phrases }（第 { $line } 行）
told-nothing = { $name } 执行第 { $line } 行：`{ $code }`
at-breakpoint = { $name } 停在第 { $line } 行的断点处。
run-finished = 运行结束，共执行 { $steps } 条指令。
run-deadlocked = 死锁：没有进程能继续运行。
run-failed = { $name } 在第 { $line } 行出错：{ $reason }
run-too-long = 页面最多保留一次运行的 { $limit } 条指令。更长的运行请用 `cobegin run`。
replay-misfit = 从这里往后，调度序列与这个程序不符。
input-prompt = { $name } 在第 { $line } 行读取输入：
input-polled = 程序的输入：
input-send = 输入
input-close = 结束输入
pick-prompt = { $name } 接下来怎样？

## Output

output = 输出
output-none = 程序的输出会显示在这里。
output-canvas = { $shapes ->
        [0] 空白画布
       *[other] 有 { $shapes } 个图形的画布
    }
output-tail = 只显示了末尾部分。
output-full = 只保留了前 1 MiB，这里是它的末尾部分。
output-save = 保存输出

## Timeline

timeline = 时间线
timeline-position = 第 { $position } 条指令，共 { $length } 条
timeline-rewatch = 回放
timeline-branch = 从这里分支
timeline-branch-hint = 丢弃后面的步骤，让运行可以走另一条路
timeline-lane-limit = 只显示前 { $limit } 个进程的轨道。
timeline-running = 运行
timeline-ready = 就绪
timeline-waiting = 等待
story = 步骤
story-none = 每执行一步，都会在这里说明。
story-racing = 暂停或放慢速度，即可阅读各个步骤。
story-line = { $name } { $phrases }
story-loop = 从这里开始无限重复

## P-code

pcode = P-code
pcode-listing = P-code 清单
pcode-process = 要显示的进程
pcode-follow = 最近执行的进程：{ $name }
pcode-operands = 栈
pcode-empty = 空
