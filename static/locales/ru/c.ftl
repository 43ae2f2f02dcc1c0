## Characters and directives

c-one-character = в одинарных кавычках пишется один символ, а строка — в двойных
c-unknown-escape = `\{ $letter }` — не управляющая последовательность, поэтому читается как `{ $letter }`; чтобы получить обратную косую черту, напишите две
c-unknown-directive = есть директивы `#define`, `#undef`, `#include`, `#pragma`, `#if`, `#ifdef`, `#ifndef`, `#elif`, `#else` и `#endif`
c-bad-define = макрос пишется так: `#define N 5` или `#define NEXT(i) ((i) + 1)`
c-define-slip = в `#define` не пишется `{ $token }`
c-macro-unclosed = список аргументов `{ $name }` не закрыт
c-macro-limit = здесь макросы превышают предел в { $tokens } { $tokens ->
        [one] лексему
        [few] лексемы
       *[many] лексем
    } или в { $depth } { $depth ->
        [one] уровень
        [few] уровня
       *[many] уровней
    } вложенности
c-if-without-endif = для этой директивы нет `#endif`
c-no-open-if = перед этим `#{ $word }` нет `#if`
c-if-too-hard = здесь можно проверить только одно число или одно имя

## Syntax

c-a-declaration = объявление или функция
c-no-main = программе нужна функция `main`: с неё начинается выполнение
c-extra-brace = для этой `{"}"}` нет открывающей `{"{"}`
c-outside-function = оператор должен стоять внутри функции
c-function-in-block = функцию можно объявить только на верхнем уровне или прямо в мониторе
c-semicolon-before-body = эта `;` заканчивает функцию раньше её тела
c-test-needs-parentheses = условие пишется в круглых скобках
c-else-without-if = у этого `else` нет `if`: если между ними несколько операторов, возьмите их в фигурные скобки
c-case-misplaced = эта метка должна стоять прямо внутри `switch`
c-declaration-as-body = объявление не может стоять здесь отдельно: возьмите его в фигурные скобки вместе с операторами, которым оно нужно
c-empty-if = эта `;` и есть всё тело `if`, поэтому то, что идёт дальше, выполняется всегда
c-empty-loop = эта `;` и есть всё тело цикла, поэтому блок после неё выполняется один раз
c-assignment-as-test = это присваивание; для сравнения пишите `==`, а если нужно именно присваивание, добавьте скобки
c-comparison-as-statement = это сравнение, оно ничего не меняет; для присваивания пишите `=`
c-chained-comparison = здесь сравнивается результат предыдущего сравнения, 0 или 1: пишите `a < b && b < c`
c-no-effect = это значение вычисляется и отбрасывается
c-call-lacks-semicolon = после этого вызова нет `;`; он читается так, как если бы она была
c-no-pointers = указатели здесь бывают только параметрами: `void f(int *p)` или `void f(int &x)`
c-address-misplaced = адрес или указатель можно передать только в параметр-указатель или параметр-ссылку
c-part-of-result = взять часть прямо из вызова нельзя: сначала сохраните результат в переменной
c-no-sizeof = `sizeof` здесь нет: задайте длину массива константой
c-replicate-too-hard = счётчик `for` внутри `select` должен расти на единицу, например `for (i = 0; i < n; i++)`

## Declarations

c-void-has-no-values = у `void` нет значений, поэтому тип `void` может быть только у функции
c-array-needs-size = укажите размер массива, например `int a[10]`
c-field-initialiser = у поля нет своего начального значения: задайте его в списке при переменной, например `= {"{"}1, 2{"}"}`
c-typedef-initialiser = `typedef` даёт имя типу, поэтому значения не принимает
c-constant-needs-value = константе нужно значение, например `const int N = 5;`
c-mailbox-needs-capacity = укажите, сколько элементов он вмещает, например `{ $word }<int, 4>`
c-only-first-is-set = так задаётся только первый элемент, а остальные равны 0; без фигурных скобок значение получит весь массив
c-needs-inner-braces = эта часть — массив, поэтому её значениям нужны свои фигурные скобки

## Functions, loops and processes

c-call-needs-parentheses = чтобы вызвать `{ $name }`, напишите `{ $name }()`
c-only-a-statement = `{ $name }` пишется только как отдельный оператор
c-input-as-value = `{ $name }` здесь является оператором и не даёт значения для проверки: читайте заданное число значений или до признака конца либо сначала проверяйте `eof()`
c-scanf-format = в формате `scanf` на каждую переменную нужен один из `%d`, `%c`, `%s` и `%f`, а между ними допустимы только пробелы
c-break-misplaced = `break` должен стоять внутри цикла или `switch` своего процесса
c-continue-misplaced = `continue` должен стоять внутри цикла своего процесса
c-return-in-cobegin = оператор внутри `cobegin` — отдельный процесс, поэтому он не может выйти из функции через `return`
c-return-from-void = функция `{ $name }` имеет тип `void`, поэтому не может возвращать значение
c-return-needs-value = функция `{ $name }` должна возвращать значение
c-copy-as-value = здесь присваивается { $what }, а такое присваивание нельзя использовать как значение
c-declaration-in-cobegin = каждый оператор внутри `cobegin` — процесс: перенесите объявление выше или в фигурные скобки самого процесса
c-calls-are-one-process = эти вызовы идут один за другим, как один процесс; чтобы запустить каждый отдельно, дайте каждому свой `for`
c-signal-before-result = в мониторе Хансена этот сигнал завершает вызов, когда результата ещё нет: поставьте `return` сразу за ним

## From Pascal to C

c-untranslatable = на C нельзя выразить `{ $line }`

## Pascal's messages, in C's words

c-type-integer = значение типа int
c-type-real = значение типа double
c-type-record = структура
c-open-array-differs = этот массив не подходит для параметра: его элементы должны быть того же типа, а индексы начинаться с 0
c-type-open-array = массив любого размера
c-type-array = массив из { $size } { $size ->
        [one] элемента
        [few] элементов
       *[many] элементов
    }
c-empty-array = в массиве должен быть хотя бы один элемент
c-stray-character = символ `{ $character }` ничего не значит в C
c-lookalike-punctuation = `{ $found }` прочитано как `{ $right }`: так этот знак пишется в C
c-real-too-large = число слишком велико для типа double
c-seems-extra = судя по отступам, для этой `{ $word }` не хватает `{"{"}`
c-unknown-name-hint = объявите его до использования, например `int { $name };`
c-unknown-routine-hint = определите функцию выше того места, где она вызывается
c-declared-later = имя `{ $name }` используется раньше, чем объявлено: перенесите объявление выше, а для функции можно поставить выше прототип
c-process-type-hint = объявите процесс этого типа, например `{ $name } one;`, и запускайте его
c-not-a-routine = `{ $name }` — не функция, поэтому вызов невозможен; чтобы изменить переменную, используйте `=`
c-not-a-record = `{ $name }` — { $found }, а не структура, поэтому полей здесь нет
c-needs-ordinal = здесь требуется int, char, bool или enum, а это { $found }
c-duplicate-case-label = в этом `switch` уже есть такая метка
c-cannot-be-written = это { $what }, а такое напечатать нельзя: печатайте по частям
c-gives-no-value = функция `{ $name }` имеет тип `void`, поэтому не возвращает значения
c-process-has-no-result = процесс ничего не возвращает
c-result-never-set = функция `{ $name }` нигде не возвращает значение: добавьте `return` или сделайте её `void`
c-no-such-label = в этой функции нет оператора с меткой `{ $name }`
c-goto-enters = `goto` не может вести внутрь `atomic`, `critical`, `region`, `accept` или `select`
c-semaphore-assignment-hint = семафор изменяют только `wait` и `signal`, благодаря чему его очередь остаётся правильной; начальное значение задайте в объявлении (`semaphore s = 1;`) или вызовом `initialsem(s, 1)`
c-pass-by-reference = чтобы передать этот объект в функцию, поставьте `&` перед именем параметра
c-only-at-top-level = { $what } объявляется только вне функций
c-export-is-no-routine = `{ $name }` нет среди объявленных здесь функций, а экспортировать можно только их
c-shared-outside-region-hint = напишите `region ({ $name }) {"{"} … {"}"}`: так процессы получают доступ к ней по одному
c-region-needs-shared-hint = объявите её, например, так: `shared int { $name };`
c-guard-outside-resource = `when` бывает только у функции из `resource`; в мониторе ждите на условной переменной
c-guarded-needs-when = укажите, чего ждёт эта функция, например `void take() when (count > 0)`
c-guarded-called-inside = функцию с охраной или с `requeue` нельзя вызвать изнутри её ресурса: используйте `requeue`
c-requeue-outside-resource = `requeue` можно использовать только в функции типа `void` из `resource`
c-requeue-needs-resource-function = для `requeue` нужна функция типа `void` из `resource`
c-requeue-inside-bracket = `requeue` завершает функцию, поэтому не может стоять внутри `atomic`, `critical` или `region`
c-process-outside-cobegin = `{ $name }` — процесс: запустите его в `cobegin`
c-start-each-process = `{ $name }` содержит несколько процессов: запустите каждый, например `for (i = 0; i < n; i++) { $name }[i]();`
c-entry-hint = объявите его в самом начале тела процесса, например `entry put(int item);`
c-inbox-hint = объявите получателя как `process` и напишите в самом начале его тела `inbox<int, 4>;`
c-not-an-alternative = альтернатива начинается с `accept`, `send`, `receive`, `timeout` или `terminate`
c-marks-nothing-hint = поставьте оператор сразу за этим словом, без `;` между ними: `{ $word } {"{"} … {"}"}`
