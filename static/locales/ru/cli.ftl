## The commands that take a program

level-error = ошибка
level-warning = предупреждение
level-hint = подсказка
in-process = в процессе { $process }
standard-input = стандартный ввод
cannot-read = не удаётся прочитать { $name }: { $reason }
cannot-write = не удаётся записать вывод: { $reason }
too-large-to-read = { $name } больше допустимых { $limit } КиБ
type-input = Программа читает ввод. Наберите его целиком и нажмите Ctrl-D (в Windows — Ctrl-Z).

guessed-dialect = диалект { $dialect } (это догадка: выбрать диалект можно с помощью --dialect)
picked-seed = зерно { $seed } (повторить это выполнение: --seed { $seed })
run-deadlock = взаимоблокировка: ни один процесс не может продолжить работу
run-out-of-steps = Остановлено после { $steps } { $steps ->
        [one] шага
        [few] шагов
       *[many] шагов
    }; программа ещё не завершилась.
replay-not-a-report = { $name } — не отчёт `cobegin check --json`: { $reason }
replay-too-new = { $name } создан более новой версией Cobegin
replay-nothing = в { $name } нечего воспроизводить: его вердикт — `{ $verdict }`
replay-does-not-fit = выполнение из { $name } не приводит к ошибке в этой программе; не менялась ли она после проверки?

searching = состояний: { $states } за { $seconds } с; остановить — Ctrl-C
story-heading = Выполнение:
story-cycle = Затем без конца:
listed-line = { $line }
story-place = строка { $line }
story-omitted = … { $count ->
        [one] пропущена { $count } команда
        [few] пропущены { $count } команды
       *[many] пропущено { $count } команд
    } …
checked-heading = Доказано для всех чередований:
checked-not-all-blocked = процессы никогда не бывают заблокированы все сразу
check-summary = { $verdict }: { $meaning } ({ $states } { $states ->
        [one] состояние
        [few] состояния
       *[many] состояний
    }).

outputs-all = { $count ->
        [0] Ни одно выполнение не завершается.
        [1] Любое завершённое выполнение печатает:
        [one] Завершённое выполнение печатает один из { $count } варианта:
        [few] Завершённое выполнение печатает один из { $count } вариантов:
       *[many] Завершённое выполнение печатает один из { $count } вариантов:
    }
outputs-some = { $count ->
        [0] Завершённых выполнений не найдено.
       *[other] Найденные пока варианты вывода:
    }
outputs-can-deadlock = Некоторые выполнения кончаются взаимоблокировкой.
outputs-can-fail = Некоторые выполнения кончаются ошибкой.
outputs-can-run-forever = Некоторые выполнения не кончаются никогда.
