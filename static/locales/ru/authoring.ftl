## Reading a lesson

lesson-file-missing = этого файла нет
lesson-file-extension = этот файл не читается: имя должно оканчиваться на `.pas` для любого Паскаля или на `.c` для C и C--
lesson-guessed-encoding = Файл { $file } не в Юникоде и прочитан как { $encoding }. Если это неверно, укажите кодировку в lesson.toml, например `encoding = "gbk"`.
lesson-too-large = урок больше { $limit } МиБ
lesson-file-too-large = этот файл больше { $limit } КиБ
lesson-too-many = в уроке может быть не больше { $files } { $files ->
        [one] файла
        [few] файлов
       *[many] файлов
    } и { $exercises } { $exercises ->
        [one] упражнения
        [few] упражнений
       *[many] упражнений
    }
lesson-does-not-compile = ошибка компиляции в `{ $line }`: { $reason }
lesson-too-many-parts = допускается не больше { $limit } { $limit ->
        [one] редактируемой части
        [few] редактируемых частей
       *[many] редактируемых частей
    }
lesson-no-parts = отметьте хотя бы одну редактируемую часть с помощью `//<< name` и `//>>`
manifest-invalid = { $reason }
manifest-odd-character = в строке { $line } стоит «{ $character }» ({ $code }) — этот знак только похож на обычный пробел или знак препинания; наберите его заново в английской раскладке
manifest-format = эта версия читает уроки, в которых указано `format = { $format }`
manifest-bad-id = идентификатор «{ $id }» должен быть уникальным и состоять из a-z, 0-9 и дефисов, не больше 64 символов
manifest-exercise = упражнение { $id }: { $reason }
manifest-unknown-word = `{ $word }` — не механизм и не группа механизмов
manifest-unknown-name = в программе не объявлено имя `{ $name }`
manifest-cannot-waive = отказаться можно только от `no-starvation`
manifest-states = значение `states` должно быть от 1 до { $limit }
manifest-too-many-hidden = допускается не больше { $limit } { $limit ->
        [one] скрытого варианта
        [few] скрытых вариантов
       *[many] скрытых вариантов
    }
prose-too-deep = вложенность текста глубже { $limit } { $limit ->
        [one] уровня
        [few] уровней
       *[many] уровней
    }
prose-too-large = рисунки и ссылки занимают слишком много места; они учитываются при каждом показе
prose-needs-title = начните с заголовка: `# Title`
prose-needs-summary = после заголовка нужен абзац с кратким содержанием урока
prose-needs-verdict = укажите, что верификатор находит в запускаемой программе, например `pascal run ok`
prose-no-picture = рядом с этим файлом нет рисунка `{ $name }` в формате SVG, PNG, JPEG или GIF
prose-unknown-exercise = упражнение `{ $id }` вставлено дважды или отсутствует в lesson.toml
statement-empty-section = под `## { $heading }` нет текста
statement-unknown-section = раздела `## { $heading }` не бывает: есть `Hint`, `Afterwards`, `Goal: name`, `Right: choice` и `Wrong: choice`
statement-unknown-goal = `{ $name }` нет среди целей этого упражнения ({ $goals })
statement-needs-choices = в вопросе должны быть `## Right: choice` и `## Wrong: choice`
statement-choices-differ = в переводе нужны те же верные и неверные ответы в том же порядке
statement-not-a-quiz = варианты ответа бывают только у вопроса

## Verifying it

verify-example = программа, которая начинается с `{ $opening }`: { $reason }
verify-verdict = получен вердикт `{ $found }`, а не `{ $expected }`
verify-needs-liveness = в неизменяемом тексте нужно `terminates`, `noncritical` или `trying`, иначе пройдёт решение с бесконечным циклом
verify-may-hang = проходит решение с бесконечным циклом в части `{ $part }`; поставьте `trying;` перед этой частью и `progress` после неё или укажите `terminates`
verify-outdated = { $file } показывается как устаревший; когда он будет соответствовать оригиналу, сделайте его первой строкой { $line }
verify-starter = заготовка должна соблюдать правила и не достигать хотя бы одной цели; { $account }
verify-right = это решение должно проходить; { $account }
verify-wrong = это решение должно не проходить по причинам из его строки `// fails:`; { $account }
verify-near-budget = здесь требуется { $states } { $states ->
        [one] состояние
        [few] состояния
       *[many] состояний
    } — больше десятой доли бюджета ({ $budget }); уменьшите варианты или увеличьте `states`
verify-problem = в строке { $line } всей программы: { $reason }
verify-it-passes = проверка проходит
verify-it-fails = проверка не проходит: { $reasons }
verify-unbreakable = ни одно расписание не приводит к цели
verify-silent-run = выполнение может завершиться, ничего не напечатав, а такой результат студент назвать не сможет
verify-goals = цели: { $goals }
verify-in-c = на C: { $note }
verify-not-in-c = его нельзя предложить на C: { $reason }
verify-flaw-in-c = { $flaw }; чтобы предлагать упражнение только на Паскале, укажите `c = false`
in-c-harness-differs = неизменяемый текст зависел бы от того, как редактируемые части задают результат функции
verify-solutions = верных решений: { $right }, неверных: { $wrong }; на верное уходит не больше { $states } { $states ->
        [one] состояния
        [few] состояний
       *[many] состояний
    }
verify-mutants = изменённые копии эталона, которые всё ещё проходят: { $passing } из { $tried }; если среди них есть неверная, в неизменяемом тексте не хватает цели
verify-break = ломается за { $steps } { $steps ->
        [one] команду
        [few] команды
       *[many] команд
    } и { $switches } { $switches ->
        [one] переключение
        [few] переключения
       *[many] переключений
    }
verify-predict = ответ: { $results }
verify-output = «{ $output }»
verify-a-deadlock = взаимоблокировка
verify-an-error = ошибка
verify-quiz = { $choices } { $choices ->
        [one] вариант
        [few] варианта
       *[many] вариантов
    } ответа
mutant-drops = без `{ $step }`
mutant-swaps = с перестановкой `{ $step }` и `{ $other }`
mutant-hangs = с бесконечным циклом после `{ $step }`

## The commands

lessons-none = Ни в { $folder }, ни во вложенных папках нет lesson.toml.
lessons-unreadable = Не удаётся прочитать { $path }: { $reason }
lessons-same-id = идентификатор «{ $id }» уже есть у другого урока
lessons-flaw = { $file }: { $message }
lessons-left-out = Урок пропущен. { $flaw }
lessons-exercise-ok = ок      { $id }
lessons-exercise-failed = ОШИБКА  { $id }
lessons-survivor = часть { $part }, строка { $line }: эталон всё ещё проходит { $change }
lessons-verified = { $lessons } { $lessons ->
        [one] урок
        [few] урока
       *[many] уроков
    }, { $exercises } { $exercises ->
        [one] упражнение
        [few] упражнения
       *[many] упражнений
    }, { $failures } { $failures ->
        [one] ошибка
        [few] ошибки
       *[many] ошибок
    }
marking-no-exercise = Упражнения { $name } не существует. Назовите встроенное в виде УРОК/УПРАЖНЕНИЕ или укажите папку упражнения.
marking-is-lesson = { $name } — это урок. Укажите папку одного из его упражнений.
marking-no-files = Нет файлов для проверки.
marking-not-an-answer = Файл не является ответом в формате JSON: { $reason }
marking-no-parts = Не удаётся найти редактируемые части: { $reason }.
marking-too-large = Файл больше { $limit } КиБ.
marking-passed = { $file }: зачтено
marking-failed = { $file }: не зачтено, { $score }%. { $summary }
marking-ungraded = { $file }: не удалось оценить. { $summary }
marking-problem = строка { $line } (`{ $code }`): { $message }
marking-unmet = { $goal }: { $headline }
marking-unmet-hidden = { $goal } ({ $instance }): { $headline }
marking-story = { $process }, строка { $line } (`{ $code }`): { $told }
marking-totals = зачтено: { $passed }, не зачтено: { $failed }, не удалось оценить: { $ungraded }
