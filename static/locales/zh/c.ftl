## Characters and directives

c-one-character = 单引号内只能有一个字符；字符串要用双引号
c-unknown-escape = `\{ $letter }` 不是转义序列，已按 `{ $letter }` 处理；要表示反斜杠，请连写两个
c-unknown-directive = 预处理指令有 `#define`、`#undef`、`#include`、`#pragma`、`#if`、`#ifdef`、`#ifndef`、`#elif`、`#else` 和 `#endif`
c-bad-define = 宏应写成 `#define N 5` 或 `#define NEXT(i) ((i) + 1)`
c-define-slip = `#define` 不需要 `{ $token }`
c-macro-unclosed = `{ $name }` 的参数表没有闭合
c-macro-limit = 这使宏展开超过了 { $tokens } 个记号或 { $depth } 层的上限
c-if-without-endif = 这里缺少对应的 `#endif`
c-no-open-if = 这个 `#{ $word }` 前面没有 `#if`
c-if-too-hard = 这里只能测试一个数或一个名字

## Syntax

c-a-declaration = 声明或函数
c-no-main = 程序需要一个 `main` 函数作为起点
c-extra-brace = 这个 `{"}"}` 没有对应的 `{"{"}`
c-outside-function = 语句必须写在函数内
c-function-in-block = 函数只能在最外层声明，或者直接在管程中声明
c-semicolon-before-body = 这个 `;` 使函数在函数体之前就结束了
c-test-needs-parentheses = 条件要写在圆括号内
c-else-without-if = 这个 `else` 没有对应的 `if`：如果两者之间有多条语句，请用花括号括起来
c-case-misplaced = 这个标号必须直接写在 `switch` 内
c-declaration-as-body = 声明不能单独出现在这里：请把它和用到它的语句一起放进花括号
c-empty-if = 这个 `;` 就是 `if` 的整个语句体，所以后面的语句总会执行
c-empty-loop = 这个 `;` 就是整个循环体，所以后面的语句块只执行一次
c-assignment-as-test = 这是赋值；要比较请写 `==`，确实要赋值请再加一层括号
c-comparison-as-statement = 这是比较，不会改变任何值；要赋值请写 `=`
c-chained-comparison = 这里比较的是前一个比较得到的 0 或 1：请写 `a < b && b < c`
c-no-effect = 这个值算出来之后就被丢弃了
c-call-lacks-semicolon = 这个调用后面缺少 `;`，这里按有分号处理
c-no-pointers = 这里的指针只能用作参数：`void f(int *p)` 或 `void f(int &x)`
c-address-misplaced = 地址或指针只能传给指针参数或引用参数
c-part-of-result = 不能直接从调用中取出一部分：请先把结果存入变量
c-no-sizeof = 不支持 `sizeof`：请用常量表示数组的长度
c-replicate-too-hard = `select` 中的 `for` 必须每次加一，如 `for (i = 0; i < n; i++)`

## Declarations

c-void-has-no-values = `void` 没有值，所以只有函数可以是 `void`
c-array-needs-size = 请给出数组的大小，如 `int a[10]`
c-field-initialiser = 字段不能自带初值：请在变量的初始化列表中给出，如 `= {"{"}1, 2{"}"}`
c-typedef-initialiser = `typedef` 是给类型命名，不能带值
c-constant-needs-value = 常量必须有值，如 `const int N = 5;`
c-mailbox-needs-capacity = 请写明它能容纳多少项，如 `{ $word }<int, 4>`
c-only-first-is-set = 这只设置了第一项，其余都是 0；去掉花括号则会设置整个数组
c-needs-inner-braces = 这一项是数组，它的值需要另加一层花括号

## Functions, loops and processes

c-call-needs-parentheses = 要调用 `{ $name }`，请写 `{ $name }()`
c-only-a-statement = `{ $name }` 必须单独作为一条语句
c-input-as-value = `{ $name }` 在这里是语句，没有可供判断的值：请按个数读取或读到结束标记为止，或者先用 `eof()` 判断
c-scanf-format = `scanf` 的格式中，每个变量必须对应 `%d`、`%c`、`%s`、`%f` 之一，且它们之间只能有空格
c-break-misplaced = `break` 必须在本进程的循环或 `switch` 内
c-continue-misplaced = `continue` 必须在本进程的循环内
c-return-in-cobegin = `cobegin` 中的每条语句都是独立的进程，所以不能用 `return` 从函数返回
c-return-from-void = `{ $name }` 是 `void` 函数，不能返回值
c-return-needs-value = `{ $name }` 必须返回一个值
c-copy-as-value = 对{ $what }的赋值不能当作值使用
c-declaration-in-cobegin = `cobegin` 中的每条语句都是进程：请把这个声明放在它之前，或者放进某个进程自己的花括号内
c-calls-are-one-process = 这些调用会作为一个进程依次执行；要分别启动它们，请给每个调用单独写一个 `for`
c-signal-before-result = 在 Hansen 管程中，这里一发信号，调用就结束了，而此时还没有返回值：请把 `return` 紧接在它后面

## From Pascal to C

c-untranslatable = C 无法表达 `{ $line }`

## Pascal's messages, in C's words

c-type-integer = 整数（int）
c-type-real = 浮点数（double）
c-type-record = 结构体
c-open-array-differs = 这个数组与参数不符：元素类型必须相同，且下标从 0 开始
c-type-open-array = 任意长度的数组
c-type-array = 长度为 { $size } 的数组
c-empty-array = 数组至少要有一个元素
c-stray-character = 字符 `{ $character }` 在 C 中没有意义
c-lookalike-punctuation = `{ $found }` 已按 `{ $right }` 处理，后者才是 C 的写法
c-real-too-large = 这个数超出了 double 的范围
c-seems-extra = 从缩进来看，这个 `{ $word }` 缺少对应的 `{"{"}`
c-unknown-name-hint = 请先声明再使用，如 `int { $name };`
c-unknown-routine-hint = 请在调用处之前定义这个函数
c-declared-later = `{ $name }` 在声明之前就被使用：请把它前移；如果是函数，也可以在前面写上原型
c-process-type-hint = 请声明一个这种类型的进程，如 `{ $name } one;`，再启动它
c-not-a-routine = `{ $name }` 不是函数，不能调用；要修改变量，请用 `=`
c-not-a-record = `{ $name }` 是{ $found }，不是结构体，没有字段
c-needs-ordinal = 这里需要 int、char、bool 或 enum，给出的却是{ $found }
c-duplicate-case-label = 这个 `switch` 已经有这个标号
c-cannot-be-written = 不能直接打印{ $what }：请逐个打印它的组成部分
c-gives-no-value = `{ $name }` 是 `void` 函数，没有返回值
c-process-has-no-result = 进程没有返回值
c-result-never-set = `{ $name }` 从不返回值：请加上 `return`，或者把它改为 `void`
c-no-such-label = 这个函数中没有标号为 `{ $name }` 的语句
c-goto-enters = `goto` 不能跳入 `atomic`、`critical`、`region`、`accept` 或 `select`
c-semaphore-assignment-hint = 只有 `wait` 和 `signal` 能改变信号量，这样它的队列才不会出错；初值请在声明中给出（`semaphore s = 1;`），或者用 `initialsem(s, 1)` 设置
c-pass-by-reference = 要把它传给函数，请在参数名前加 `&`
c-only-at-top-level = { $what }只能在所有函数之外声明
c-export-is-no-routine = `{ $name }` 不是这里声明的函数，而只有它们才能导出
c-shared-outside-region-hint = 请写 `region ({ $name }) {"{"} … {"}"}`，这样每次只有一个进程能访问它
c-region-needs-shared-hint = 请像 `shared int { $name };` 这样声明它
c-guard-outside-resource = 只有 `resource` 的函数才能带 `when`；在管程中，请在条件变量上等待
c-guarded-needs-when = 请写明这个函数等待什么，如 `void take() when (count > 0)`
c-guarded-called-inside = 带卫式或 `requeue` 的函数不能从它所属的资源内部调用：请用 `requeue`
c-requeue-outside-resource = `requeue` 只能用在 `resource` 的 `void` 函数中
c-requeue-needs-resource-function = `requeue` 的目标必须是 `resource` 的 `void` 函数
c-requeue-inside-bracket = `requeue` 会结束函数，所以不能出现在 `atomic`、`critical` 或 `region` 内
c-process-outside-cobegin = `{ $name }` 是进程：请在 `cobegin` 中启动它
c-start-each-process = `{ $name }` 包含多个进程：请逐个启动，如 `for (i = 0; i < n; i++) { $name }[i]();`
c-entry-hint = 请在进程体的开头声明它，如 `entry put(int item);`
c-inbox-hint = 请把接收方声明为 `process`，并在进程体的开头写上 `inbox<int, 4>;`
c-not-an-alternative = 分支应以 `accept`、`send`、`receive`、`timeout` 或 `terminate` 开头
c-marks-nothing-hint = 请把语句紧接在它后面，中间不加 `;`：`{ $word } {"{"} … {"}"}`
