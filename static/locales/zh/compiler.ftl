## Characters and tokens

source-too-large = 程序超过了 { $limit } KiB 的上限
stray-character = 字符 `{ $character }` 在 Pascal 中没有意义
comments-do-not-nest = 注释在第一个 `{"}"}` 处结束，所以注释不能嵌套
foreign-comment = 注释应写成 `{"{"} … {"}"}` 或 `(* … *)`，或者写在 `//` 之后
braces-are-a-comment = 花括号在 Pascal 中表示注释，所以这里永远不会执行：请用 `begin` 和 `end` 把语句括起来
lookalike-punctuation = `{ $found }` 已按 `{ $right }` 处理，后者才是 Pascal 的写法
name-too-long = 这个名字超过了 { $limit } 个字符的上限
unclosed-comment = 这条注释没有结束
unclosed-string = 这个字符串需要在同一行用 { $quote } 结束
integer-too-large = 这个数太大：整数的范围是 -2147483648 到 2147483647
real-too-large = 这个数超出了实数的范围
bad-octal = 以 0 开头的数是八进制数，不能含数字 8 或 9
bad-digit = 这里含有 { $base } 进制中没有的数字
octal-number = 以 0 开头的数是八进制数：这个数等于 { $value }
unknown-directive = 没有 `{ $name }` 这条编译指示
unknown-directive-hint = 编译指示有 `semaphores`、`monitors` 和 `dialect`
bad-directive-value = `{ $name }` 的可选值有 { $choices }
conflicting-directive = 前面的编译指示已经把 `{ $name }` 设成了别的值

## Syntax

expected = 这里应为{ $wanted }，却遇到了 `{ $found }`
expected-at-end = 这里应为{ $wanted }，程序却到此结束了
missing-after = `{ $last }` 后面缺少 `{ $token }`
# The space parts the code from the Chinese before it.
a-token = {" "}`{ $token }`
a-name = 名字
a-type = 类型
an-expression = 一个值
a-statement = 语句
a-declaration-or-begin = 声明或 `begin`
declaration-hint = Pascal 这样声明变量：`var { $name }: { $ty };`，初值写在 `:=` 之后
an-alternative = 一个 `select` 分支
still-open = 这个 `{ $opener }` 还没有闭合
seems-open = 从缩进来看，没有闭合的是这个 `{ $word }`
seems-extra = 从缩进来看，这个 `{ $word }` 缺少对应的 `begin`
empty-body = 这个 `;` 就是整个语句体，所以下面缩进的那一行不属于它
initialiser-hint = 初值写在 `:=` 之后，如 `s: semaphore := 1`
no-such-statement = Pascal 没有 `{ $word }`：函数返回最后一次赋给函数名的值，循环则靠循环条件或 `goto` 退出
pascal-spelling = 这里应写 `{ $right }`，而不是 `{ $found }`
keyword-as-name = `{ $word }` 是保留字，不能用作名字
nested-too-deeply = 这里的嵌套超过了 { $limit } 层的上限
main-block-ends-early = 这个 `end` 结束了主程序，但后面还有内容：多了一个 `end`，或者少了一个 `begin`
text-after-end = 程序已在 `end.` 处结束，但后面还有内容
missing-var = 变量要在 `var` 之后声明
range-needs-bounds = 子界需要下界和上界，如 `0..9`
mailbox-needs-capacity = 请写明它能容纳多少项，如 `{ $word }[4] of integer`
chained-comparison = 两个比较不能这样连写
parenthesise-comparisons = `and`、`or` 和 `not` 的优先级高于比较运算，所以每个比较都要加括号：`(a < b) and (b < c)`
semicolon-before-else = 这个 `;` 结束了 `if` 语句，请把它从 `else` 前面去掉
declaration-among-statements = 声明应放在程序或例程的 `begin` 之前
no-increment-operator = Pascal 没有这个运算符：请写 `{ $name } := { $name } { $sign } { $amount }`

## Names

unknown-name = `{ $name }` 未声明
unknown-name-hint = 请先声明再使用，如 `var { $name }: integer;`
unknown-routine-hint = 请在调用处之前声明这个过程或函数
lookalike-letter = 其中的 `{ $letter }` 是{ $script ->
        [greek] 希腊
       *[cyrillic] 西里尔
    }字母，只是看起来像拉丁字母 `{ $latin }`
declared-with-lookalike = 已声明的是 `{ $name }`，但{ $letter }
mixed-scripts = `{ $name }` 混用了不同的字母表，照着它的样子输入是找不到它的
disguised-keyword = 这看起来像 `{ $word }`，其实是另一个词
did-you-mean = 你是不是想写 `{ $name }`？
declared-later = `{ $name }` 在声明之前就被使用：请把它的声明前移
declared-twice = `{ $name }` 已经声明过
first-declared-here = 第一次声明在这里
declared-here = 在这里声明
hides-specification-word = 这遮蔽了内置的 `{ $name }`，所以 `{ $name }` 不再起检查或标记的作用
construct-is-hidden = `{ $word }` 已被声明为名字，不能再按内置的含义使用
ambiguous-export = 不止一个管程有例程 `{ $name }`：请在它前面加上管程名和一个点
not-a-type = `{ $name }` 不是类型
not-a-variable = `{ $name }` 不是变量
type-as-value = `{ $name }` 是类型，不是变量
process-type-hint = 请声明一个这种类型的进程，如 `var one: { $name };`，再启动它
not-a-routine = `{ $name }` 不是过程或函数，不能调用；要修改变量，请用 `:=`
not-an-array = `{ $name }` 是{ $found }，不是数组，不能带下标
not-a-record = `{ $name }` 是{ $found }，不是记录，没有字段
no-methods-hint = 请把它作为参数传入：`{ $routine }({ $name })`
no-such-member = `{ $owner }` 中没有名为 `{ $name }` 的成员
constant-cannot-change = `{ $name }` 是常量，不能修改

## Types, as they read in a sentence

type-named = 类型为 `{ $name }` 的值
type-nothing = 空值
type-integer = 整数
type-boolean = 布尔值
type-char = 字符
type-real = 实数
type-text = 字符串
type-semaphore = 信号量
type-binary-semaphore = 二元信号量
type-tagged-semaphore = 带标记信号量
type-condition = 条件变量
type-section = 临界区
type-monitor = 管程
type-region = 资源或共享变量
type-entry = 入口
type-enumeration = 枚举 ({ $first }, …) 的值
type-range = 子界 { $low }..{ $high } 的值
type-array = 下标为 { $low }..{ $high } 的数组
type-record = 记录
type-channel = 通道
type-mailbox = 信箱
type-process = 进程

## Type checking

type-mismatch = 这里需要{ $wanted }，给出的却是{ $found }
types-differ-inside = 这是{ $what }，但它的组成部分与所需的不同
exact-type-hint = 在这里会被修改的变量，其类型必须与所需的完全相同
real-to-integer-hint = 整数相除请用 `div`，把实数转为整数请用 `trunc` 或 `round`
integer-to-boolean-hint = 布尔值是 `true` 或 `false`；对这个数作比较才能得到布尔值
bad-operands = `{ $operator }` 不能用于{ $left }和{ $right }
needs-ordinal = 这里需要整数、字符、布尔值或枚举值，给出的却是{ $found }
needs-constant = 这里需要常量
constant-fails = 无法算出这个常量：发生了溢出、除数为零，或者结果不是实数
needs-variable = 这里需要变量，因为它可能被修改
empty-range = 范围 { $low }..{ $high } 是空的
must-not-be-negative = 这里不能是负数
too-much-memory = 这使程序超过了 { $limit } 个内存单元的上限
too-many-variables = 这使程序超过了 { $limit } 个变量和参数的上限
value-out-of-range = { $value } 不在 { $low }..{ $high } 范围内，执行到这里就会出错
index-out-of-range = 下标 { $index } 不在 { $low }..{ $high } 范围内，执行到这里就会出错
initialiser-length = 这里需要 { $wanted } 个值，而不是 { $found } 个
list-outside-initialiser = 值的列表只能用来初始化数组或记录
duplicate-case-label = 这个 `case` 前面已有相同值的标号
cannot-be-written = `write` 不能打印{ $what }：请逐个打印它的组成部分
cannot-be-read = `{ $name }` 不能读取{ $what }
decimals-need-real = 只有实数才有小数位
width-outside-write = 只有 `write` 和 `writeln` 可以指定域宽

## Routines

argument-count = `{ $name }` { $wanted ->
        [0] 不带参数
       *[other] 需要 { $wanted } 个参数
    }，这里却给了 { $found } 个
gives-no-value = `{ $name }` 是过程，没有返回值
function-needs-result = 请写明 `{ $name }` 的返回类型，如 `function { $name }: integer`
procedure-has-no-result = 只有函数才有返回类型
result-never-set = `{ $name }` 从未设置返回值：请在函数体中写 `{ $name } := …`
heading-differs = 这个首部与前面的不一致
forward-without-body = 这里提前声明了 `{ $name }`，但后面没有它的定义
no-such-label = 这个例程中没有标号为 `{ $name }` 的语句
goto-enters = `goto` 不能跳入 `for`、`atomic`、`critical`、`region`、`accept` 或 `select`
goto-leaves = `goto` 不能跳出 `atomic`、`critical`、`region` 或 `accept`

## Semaphores and other objects

cannot-be-assigned = 不能给{ $what }赋值
semaphore-assignment-hint = 只有 `wait` 和 `signal` 能改变信号量，这样它的队列才不会出错；初值请在声明中给出（`s: semaphore := 1`），或者用 `initialsem(s, 1)` 设置
cannot-be-copied = { $what }不能复制：大家必须使用同一个
pass-by-reference = 要把它传给例程，请在参数前加 `var`
has-no-value = { $what }没有可读取的值
takes-no-initialiser = 不能给{ $what }指定初值
binary-is-zero-or-one = 二元信号量的初值只能是 0 或 1
binary-as-general = `{ $name }` 是二元信号量，而形参是一般信号量；在它为 1 时对它发信号仍然是错误
starts-at-least = { $what }的初值至少为 { $least }
semaphore-operations-hint = 信号量的操作是 `wait` 和 `signal`
condition-operations-hint = 条件变量的操作是 `waitc` 和 `signalc`
tagged-operations-hint = 带标记信号量的操作是 `tagged_wait(tag, s)` 和 `tagged_signal(s)`
tag-comes-first = 标记写在信号量之前：`tagged_wait(tag, s)`
only-at-top-level = { $what }只能在程序的最外层声明

## Monitors, regions and resources

condition-outside-monitor = 条件变量只能是管程的变量
condition-outside-monitor-hint = 在条件变量上等待会释放它所属的管程；在管程之外，请用信号量
condition-used-outside = `{ $name }` 要用到管程的锁，所以只能在条件变量所属的管程内使用
condition-leaves-monitor = 条件变量不能传给别的管程或进程
private-to-module = `{ $name }` 是 `{ $module }` 私有的
private-variable-hint = 只有 `{ $module }` 的例程能访问它，互斥正是这样得到保证的；请添加一个例程来完成所需的操作，再调用它
private-condition-hint = 在条件变量上等待会释放它所属的管程，所以只有 `{ $module }` 的例程能等待它或对它发信号
private-routine-hint = 请把它加入 `{ $module }` 的 `export` 列表
export-is-no-routine = `{ $name }` 不是这里声明的过程或函数，而只有它们才能导出
after-hansen-signal = 这里永远不会执行：在 Hansen 管程中，发信号的同时就离开了管程
cobegin-inside-module = `cobegin` 不能出现在管程或资源内，那里只允许一个进程运行
shared-outside-region = `{ $name }` 是共享变量，只能在它的临界域内访问
shared-outside-region-hint = 请写 `region { $name } do …`，这样每次只有一个进程能访问它
region-needs-shared = `{ $name }` 不是共享变量
region-needs-shared-hint = 请像 `var { $name }: shared integer;` 这样声明它
region-inside-itself = 这里已经在 `{ $name }` 的临界域内，会造成自己等待自己
guard-outside-resource = 只有 `resource` 的过程才能带 `when`；在管程中，请在条件变量上等待
guarded-needs-when = 请写明这个过程等待什么，如 `guarded procedure take when count > 0;`
guarded-called-inside = 带卫式或 `requeue` 的过程不能从它所属的资源内部调用：请用 `requeue`
requeue-outside-resource = `requeue` 只能用在 `resource` 的过程中
requeue-needs-resource-procedure = `requeue` 的目标必须是 `resource` 的过程
requeue-inside-bracket = `requeue` 会结束过程，所以不能出现在 `atomic`、`critical` 或 `region` 内
requeue-passes-local = `requeue` 之后这个变量就不存在了，所以不能按引用传递

## Processes and messages

process-outside-cobegin = `{ $name }` 是进程：请在 `cobegin` 和 `coend` 之间启动它
start-each-process = `{ $name }` 包含多个进程：请逐个启动，如 `for i := 1 to n do { $name }[i]`
daemon-outside-cobegin = `daemon` 只能用来标记 `cobegin` 中的语句
entries-need-process = 只有 `process` 才能有入口或收件箱
no-such-entry = 这个进程没有入口 `{ $name }`
entry-hint = 请在进程首部之后声明它，如 `entry put(item: integer);`
accept-differs = 这些参数与入口 `{ $name }` 的参数不一致
needs-mailbox = 这里需要信箱、通道或进程，给出的却是{ $found }
has-no-inbox = `{ $name }` 没有收件箱
receive-needs-inbox = 只有带收件箱的进程才能接收其他进程的消息
inbox-hint = 请把接收方声明为 `process`，并在首部之后写上 `inbox[4] of integer;`
not-an-alternative = 分支应以 `accept`、`send`、`receive`、`!`、`?`、`timeout` 或 `terminate` 开头
select-one-way-out = 一个 `select` 只能有 `else`、`timeout` 和 `terminate` 中的一个

## Specification

marks-nothing = 这个 `{ $word }` 没有标记任何语句
marks-nothing-hint = 请把语句紧接在它后面，中间不加 `;`：`{ $word } begin … end`
claim-misplaced = `{ $word }` 针对的是整个程序或管程，所以应放在其声明部分；针对代码中的某一处，请用 `assert`
claim-has-effect = 这个条件在两步之间求值，所以不能修改数据、等待或取随机数
claim-effect-here = 这里有副作用

## Includes

include-not-found = 找不到要包含的文件 `{ $name }`
include-not-found-hint = 请把它放在程序旁边；只有 `gdefs` 和 `iodefs` 是内置的
include-cycle = `{ $name }` 包含了它自己
in-included-file = `{ $file }` 第 { $line } 行：{ $said }

## BACI and Pascal-FC

format-needs-literal = 格式必须是引号中的文本
format-unknown = `{ $conversion }` 在格式中没有意义：可用的有 `%d`、`%u`、`%o`、`%x`、`%c`、`%s`、`%q`、`%f`、`%e`、`%g` 和 `%%`
format-count = 这个格式{ $wanted ->
        [0] 不需要值
       *[other] 需要 { $wanted } 个值
    }，调用时却给了 { $found } 个
match-outside-linda = 只有 `readnote` 和 `removenote` 接受后面带 `=` 的变量
exit-ends-program = 与 BACI 一样，`exit` 会结束整个程序，而不只是这个例程
procedure-is-not-started = Pascal-FC 只会启动进程，所以 `{ $name }` 会先执行完，其他进程才开始；请把它声明为 `process`
cobegin-inside-activation = 在 Pascal-FC 中，`cobegin` 不能直接写在另一个 `cobegin` 里
