## Characters and tokens

source-too-large = программа больше допустимых { $limit } КиБ
stray-character = символ `{ $character }` ничего не значит в Паскале
comments-do-not-nest = комментарий кончается на первой `{"}"}`, поэтому вкладывать комментарии друг в друга нельзя
foreign-comment = комментарий пишется как `{"{"} … {"}"}` или `(* … *)` либо после `//`
braces-are-a-comment = в Паскале фигурные скобки обозначают комментарий, поэтому этот код не выполняется: объединяйте операторы с помощью `begin` и `end`
lookalike-punctuation = `{ $found }` прочитано как `{ $right }`: так этот знак пишется в Паскале
name-too-long = это имя длиннее { $limit } { $limit ->
        [one] символа
        [few] символов
       *[many] символов
    }
unclosed-comment = этот комментарий не закрыт
unclosed-string = нужна закрывающая кавычка { $quote } в той же строке программы
integer-too-large = число слишком велико: целые числа лежат в пределах от -2147483648 до 2147483647
real-too-large = число слишком велико для вещественного типа
bad-octal = число, которое начинается с 0, — восьмеричное, и в нём не может быть цифр 8 и 9
bad-digit = здесь есть цифра, которой нет в системе счисления с основанием { $base }
octal-number = число, которое начинается с 0, — восьмеричное: это равно { $value }
unknown-directive = директивы `{ $name }` не существует
unknown-directive-hint = есть директивы `semaphores`, `monitors` и `dialect`
bad-directive-value = допустимые значения `{ $name }`: { $choices }
conflicting-directive = одна из предыдущих директив уже задала для `{ $name }` другое значение

## Syntax

expected = ожидается { $wanted }, а здесь стоит `{ $found }`
expected-at-end = ожидается { $wanted }, а программа здесь кончается
missing-after = после `{ $last }` не хватает `{ $token }`
a-token = `{ $token }`
a-name = имя
a-type = тип
an-expression = значение
a-statement = оператор
a-declaration-or-begin = объявление или `begin`
declaration-hint = в Паскале переменную объявляют так: `var { $name }: { $ty };`, а начальное значение пишут после `:=`
an-alternative = альтернатива оператора `select`
still-open = `{ $opener }` здесь остаётся без пары
seems-open = судя по отступам, не закрыт именно этот `{ $word }`
seems-extra = судя по отступам, этому `{ $word }` не хватает `begin`
empty-body = эта `;` и есть всё тело, поэтому строка с отступом под ней в него не входит
initialiser-hint = начальное значение задаётся после `:=`, например `s: semaphore := 1`
no-such-statement = в Паскале нет `{ $word }`: функция возвращает значение, последним присвоенное её имени, а из цикла выходят по его условию или через `goto`
pascal-spelling = здесь пишется `{ $right }`, а не `{ $found }`
keyword-as-name = `{ $word }` — зарезервированное слово, оно не может быть именем
nested-too-deeply = вложенность здесь глубже { $limit } { $limit ->
        [one] уровня
        [few] уровней
       *[many] уровней
    }
main-block-ends-early = этот `end` закрывает главный блок, но текст продолжается: где-то лишний `end` или пропущен `begin`
text-after-end = программа закончилась на `end.`, но после него есть ещё текст
missing-var = переменные объявляются после слова `var`
range-needs-bounds = у диапазона должны быть первое и последнее значения, например `0..9`
mailbox-needs-capacity = укажите, сколько элементов он вмещает, например `{ $word }[4] of integer`
chained-comparison = два сравнения нельзя соединять таким образом
parenthesise-comparisons = у `and`, `or` и `not` приоритет выше, чем у сравнений, поэтому возьмите каждое сравнение в скобки: `(a < b) and (b < c)`
semicolon-before-else = эта `;` завершает `if`: уберите её перед `else`
declaration-among-statements = объявления должны стоять перед `begin` программы или подпрограммы
no-increment-operator = в Паскале нет такой операции: пишите `{ $name } := { $name } { $sign } { $amount }`

## Names

unknown-name = имя `{ $name }` не объявлено
unknown-name-hint = объявите его до использования, например `var { $name }: integer;`
unknown-routine-hint = объявите процедуру или функцию выше того места, где она вызывается
lookalike-letter = `{ $letter }` в нём — { $script ->
        [greek] греческая
       *[cyrillic] кириллическая
    } буква, которая лишь похожа на латинскую `{ $latin }`
declared-with-lookalike = имя `{ $name }` объявлено, но { $letter }
mixed-scripts = в имени `{ $name }` смешаны алфавиты: если набрать его так, как оно выглядит, получится другое имя
disguised-keyword = это похоже на `{ $word }`, но это другое слово
did-you-mean = может быть, имелось в виду `{ $name }`?
declared-later = имя `{ $name }` используется раньше, чем объявлено: перенесите объявление выше
declared-twice = имя `{ $name }` уже объявлено
first-declared-here = впервые объявлено здесь
declared-here = объявлено здесь
hides-specification-word = это объявление скрывает встроенное слово `{ $name }`, поэтому `{ $name }` больше ничего не проверяет и не отмечает
construct-is-hidden = `{ $word }` объявлено как имя, поэтому его нельзя использовать как встроенное слово
ambiguous-export = подпрограмма `{ $name }` есть в нескольких мониторах: поставьте перед ней имя монитора и точку
not-a-type = `{ $name }` — не тип
not-a-variable = `{ $name }` — не переменная
type-as-value = `{ $name }` — тип, а не переменная
process-type-hint = объявите процесс этого типа, например `var one: { $name };`, и запускайте его
not-a-routine = `{ $name }` — не процедура и не функция, поэтому вызов невозможен; чтобы изменить переменную, используйте `:=`
not-an-array = `{ $name }` — { $found }, а не массив, поэтому индекс здесь недопустим
not-a-record = `{ $name }` — { $found }, а не запись, поэтому полей здесь нет
no-methods-hint = передайте его как аргумент: `{ $routine }({ $name })`
no-such-member = в `{ $owner }` нет ничего с именем `{ $name }`
constant-cannot-change = `{ $name }` — константа, её нельзя изменить

## Types, as they read in a sentence

type-named = значение типа `{ $name }`
type-nothing = пустое значение
type-integer = целое число
type-boolean = логическое значение
type-char = символ
type-real = вещественное число
type-text = строка
type-semaphore = семафор
type-binary-semaphore = двоичный семафор
type-tagged-semaphore = семафор с метками
type-condition = условная переменная
type-section = секция
type-monitor = монитор
type-region = ресурс или общая переменная
type-entry = вход
type-enumeration = значение из ({ $first }, …)
type-range = значение из { $low }..{ $high }
type-array = массив array[{ $low }..{ $high }]
type-record = запись
type-channel = канал
type-mailbox = почтовый ящик
type-process = процесс

## Type checking

type-mismatch = здесь требуется { $wanted }, а это { $found }
types-differ-inside = это { $what }, но не с теми составными частями, которые здесь нужны
exact-type-hint = переменная, которая здесь изменяется, должна иметь в точности нужный тип
real-to-integer-hint = целые числа делят с помощью `div`, а вещественное число переводят в целое с помощью `trunc` или `round`
integer-to-boolean-hint = логическое значение — это `true` или `false`; чтобы получить его из числа, используйте сравнение
bad-operands = операция `{ $operator }` неприменима к таким операндам: { $left } и { $right }
needs-ordinal = здесь требуется целое число, символ, логическое значение или перечисление, а это { $found }
needs-constant = здесь требуется константа
constant-fails = эту константу нельзя вычислить: возникает переполнение или деление на ноль либо у неё нет вещественного значения
needs-variable = здесь требуется переменная, поскольку её значение может быть изменено
empty-range = диапазон { $low }..{ $high } пуст
must-not-be-negative = это значение не может быть отрицательным
too-much-memory = с этим программа превысит предел в { $limit } { $limit ->
        [one] ячейку
        [few] ячейки
       *[many] ячеек
    } памяти
too-many-variables = с этим программа превысит предельное число переменных и параметров: { $limit }
value-out-of-range = значение { $value } лежит вне { $low }..{ $high }, поэтому при выполнении здесь будет ошибка
index-out-of-range = индекс { $index } лежит вне { $low }..{ $high }, поэтому при выполнении здесь будет ошибка
initialiser-length = здесь требуется { $wanted } { $wanted ->
        [one] значение
        [few] значения
       *[many] значений
    }, а не { $found }
list-outside-initialiser = список значений годится только для инициализации массива или записи
duplicate-case-label = это значение уже есть у одной из предыдущих меток этого `case`
cannot-be-written = это { $what }, а такое `write` напечатать не может: печатайте по частям
cannot-be-read = это { $what }, а такое `{ $name }` прочитать не может
decimals-need-real = знаки после запятой бывают только у вещественного числа
width-outside-write = ширину поля можно задать только в `write` и `writeln`

## Routines

argument-count = `{ $name }` { $wanted ->
        [0] не принимает аргументов
        [one] принимает { $wanted } аргумент
        [few] принимает { $wanted } аргумента
       *[many] принимает { $wanted } аргументов
    }, а здесь их { $found }
gives-no-value = `{ $name }` — процедура, она не возвращает значения
function-needs-result = укажите, что возвращает `{ $name }`, например `function { $name }: integer`
procedure-has-no-result = тип результата бывает только у функции
result-never-set = функция `{ $name }` нигде не задаёт свой результат: напишите в её теле `{ $name } := …`
heading-differs = этот заголовок отличается от прежнего
forward-without-body = подпрограмма `{ $name }` объявлена здесь заранее, но её тела дальше нет
no-such-label = в этой подпрограмме нет оператора с меткой `{ $name }`
goto-enters = `goto` не может вести внутрь `for`, `atomic`, `critical`, `region`, `accept` или `select`
goto-leaves = `goto` не может вести за пределы `atomic`, `critical`, `region` или `accept`

## Semaphores and other objects

cannot-be-assigned = { $what } не допускает присваивания
semaphore-assignment-hint = семафор изменяют только `wait` и `signal`, благодаря чему его очередь остаётся правильной; начальное значение задайте в объявлении (`s: semaphore := 1`) или вызовом `initialsem(s, 1)`
cannot-be-copied = { $what } не допускает копирования: все должны работать с одним и тем же объектом
pass-by-reference = чтобы передать этот объект в подпрограмму, поставьте `var` перед параметром
has-no-value = { $what } не имеет значения, которое можно прочитать
takes-no-initialiser = { $what } не может иметь начального значения
binary-is-zero-or-one = начальное значение двоичного семафора — 0 или 1
binary-as-general = `{ $name }` — двоичный семафор, а параметр объявлен как общий; сигнал при значении 1 по-прежнему будет ошибкой
starts-at-least = { $what } требует начального значения не меньше { $least }
semaphore-operations-hint = к семафору применяют `wait` и `signal`
condition-operations-hint = к условной переменной применяют `waitc` и `signalc`
tagged-operations-hint = к семафору с метками применяют `tagged_wait(tag, s)` и `tagged_signal(s)`
tag-comes-first = метка пишется перед семафором: `tagged_wait(tag, s)`
only-at-top-level = { $what } объявляется только на верхнем уровне программы

## Monitors, regions and resources

condition-outside-monitor = условная переменная может быть только переменной монитора
condition-outside-monitor-hint = ожидание на условной переменной освобождает её монитор; вне монитора используйте семафор
condition-used-outside = `{ $name }` можно использовать только внутри монитора этой условной переменной, поскольку операция работает с его замком
condition-leaves-monitor = условную переменную нельзя передать другому монитору или процессу
private-to-module = имя `{ $name }` доступно только внутри `{ $module }`
private-variable-hint = обращаться к этой переменной могут только подпрограммы `{ $module }`, что и обеспечивает взаимное исключение; добавьте подпрограмму, которая делает то, что вам нужно, и вызывайте её
private-condition-hint = ожидание на условной переменной освобождает её монитор, поэтому ждать на ней и подавать ей сигнал могут только подпрограммы `{ $module }`
private-routine-hint = добавьте её в список `export` в `{ $module }`
export-is-no-routine = `{ $name }` нет среди объявленных здесь процедур и функций, а экспортировать можно только их
after-hansen-signal = это никогда не выполняется: в мониторе Хансена сигнал означает и выход из монитора
cobegin-inside-module = `cobegin` не может стоять внутри монитора или ресурса: там выполняется только один процесс
shared-outside-region = `{ $name }` — общая переменная, обращаться к ней можно только внутри её критической области
shared-outside-region-hint = напишите `region { $name } do …`: так процессы получают доступ к ней по одному
region-needs-shared = `{ $name }` — не общая переменная
region-needs-shared-hint = объявите её, например, так: `var { $name }: shared integer;`
region-inside-itself = это место уже внутри критической области `{ $name }`, поэтому процесс ждал бы сам себя
guard-outside-resource = `when` бывает только у процедуры из `resource`; в мониторе ждите на условной переменной
guarded-needs-when = укажите, чего ждёт эта процедура, например `guarded procedure take when count > 0;`
guarded-called-inside = процедуру с охраной или с `requeue` нельзя вызвать изнутри её ресурса: используйте `requeue`
requeue-outside-resource = `requeue` можно использовать только в процедуре из `resource`
requeue-needs-resource-procedure = для `requeue` нужна процедура из `resource`
requeue-inside-bracket = `requeue` завершает процедуру, поэтому не может стоять внутри `atomic`, `critical` или `region`
requeue-passes-local = после `requeue` эта переменная исчезает, поэтому её нельзя передать по ссылке

## Processes and messages

process-outside-cobegin = `{ $name }` — процесс: запустите его между `cobegin` и `coend`
start-each-process = `{ $name }` содержит несколько процессов: запустите каждый, например `for i := 1 to n do { $name }[i]`
daemon-outside-cobegin = словом `daemon` помечают оператор внутри `cobegin`
entries-need-process = входы и ящик входящих бывают только у `process`
no-such-entry = у этого процесса нет входа `{ $name }`
entry-hint = объявите его после заголовка процесса, например `entry put(item: integer);`
accept-differs = эти параметры отличаются от параметров входа `{ $name }`
needs-mailbox = здесь требуется почтовый ящик, канал или процесс, а это { $found }
has-no-inbox = у `{ $name }` нет ящика входящих
receive-needs-inbox = получать сообщения от других процессов может только процесс с ящиком входящих
inbox-hint = объявите получателя как `process` и напишите после его заголовка `inbox[4] of integer;`
not-an-alternative = альтернатива начинается с `accept`, `send`, `receive`, `!`, `?`, `timeout` или `terminate`
select-one-way-out = в `select` может быть только что-то одно: `else`, `timeout` или `terminate`

## Specification

marks-nothing = `{ $word }` здесь ничего не отмечает
marks-nothing-hint = поставьте оператор сразу за этим словом, без `;` между ними: `{ $word } begin … end`
claim-misplaced = `{ $word }` относится ко всей программе или монитору, поэтому пишется среди их объявлений; для одного места в коде используйте `assert`
claim-has-effect = это условие проверяется между шагами, поэтому не должно ничего менять, ждать или выбирать случайно
claim-effect-here = здесь есть побочный эффект

## Includes

include-not-found = нет включаемого файла `{ $name }`
include-not-found-hint = положите его рядом с программой; встроены только `gdefs` и `iodefs`
include-cycle = файл `{ $name }` включает сам себя
in-included-file = в файле `{ $file }`, строка { $line }: { $said }

## BACI and Pascal-FC

format-needs-literal = формат должен быть текстом в кавычках
format-unknown = `{ $conversion }` ничего не значит в формате: есть `%d`, `%u`, `%o`, `%x`, `%c`, `%s`, `%q`, `%f`, `%e`, `%g` и `%%`
format-count = этот формат { $wanted ->
        [0] не принимает значений
        [one] рассчитан на { $wanted } значение
        [few] рассчитан на { $wanted } значения
       *[many] рассчитан на { $wanted } значений
    }, а в вызове их { $found }
match-outside-linda = переменную со знаком `=` после неё принимают только `readnote` и `removenote`
exit-ends-program = `exit`, как и в BACI, завершает всю программу, а не только эту подпрограмму
procedure-is-not-started = в Pascal-FC запускаются только процессы, поэтому процедура `{ $name }` выполнится до конца прежде, чем начнётся любой из них; объявите её как `process`
cobegin-inside-activation = в Pascal-FC один `cobegin` не может стоять прямо внутри другого
