## Who may do what

access-signed-out = 请先登录。
access-instructors = 只有教师可以这样做。
access-administrators = 只有管理员可以这样做。
access-bad-token = API 令牌无效。请在账号页面新建一个。
access-other-site = 请求来自其他网站，已被拒绝。
access-lesson-signed-out = 公开的课程中没有这一课。如果它是布置给你所在班级的，请先登录。
access-too-soon = 尝试次数太多。请等 { $seconds } 秒后再试。
api-upload-too-large = 内容太大，无法发送。一课最大为 10 MiB，名单最大为 2 MiB。
api-no-attempts = 你这道练习的提交次数已用完。老师可以为你增加次数。
api-lesson-changed = 这道练习在你打开之后有了改动。请刷新页面，并核对你的解答。这次不计入提交次数。

## Accounts

account-bad-username = 用户名由至多 { $limit } 个字母、数字或 . _ - + @ 组成，不能含空格。
account-bad-name = 姓名或名称应为 1 到 { $limit } 个字符，且不能换行。
account-password-length = 密码应为 { $least } 到 { $most } 个字符。
account-password-is-username = 密码不能与用户名相同。
account-username-taken = 这个用户名已被使用。如果它是你的，请登录。
account-not-recognised = 用户名或密码错误。
account-wrong-password = 当前密码不正确。
account-same-password = 请设置一个与当前密码不同的密码。
account-missing = 没有这个账号。
account-no-token = 你没有这个令牌。
account-no-instructor = 没有用户名为“{ $username }”的教师。可以请管理员邀请对方。
account-invitation-spent = 这份邀请已被使用或撤销。如果已被使用，请更改此人的角色。
account-is-yours = 这是你自己的账号。请使用你的账号页面，或者请另一位管理员操作。
account-last-administrator = 你是唯一的管理员。请先把另一个人设为管理员。
account-teaches-alone = { $name } 是 { $classes } 唯一的教师。请先为其添加其他教师，或者删除班级。
link-spent = 这个链接已被使用或已失效。请索取新的链接。
link-needs-own-password = 你的密码是通过教师提供的链接重置的，因此不能用于教师账号。请向管理员索取重置链接，使用后再打开这份邀请。

users-founding = 还没有管理员。用这个一次性链接可以创建一位：{ $link }
users-reset = { $days } 天内，可用这个一次性链接为 { $name } 设置新密码：{ $link }
users-missing = { $place } 中没有用户名为“{ $username }”的账号。`cobegin users list` 可列出所有账号。
users-store-failed = 存储失败：{ $reason }

## Classes

class-missing = 你没有这个班级。
class-no-member = 此人不在班级中。
class-no-submission = 班级中没有这条提交记录。
class-version-unreadable = 当前版本的 Cobegin 无法读取评测这条提交时所用的课程版本。成绩保持不变。
class-not-assigned = 这一课没有布置给该班级。
class-no-code = 没有班级使用这个加入码。它可能已被更换；如果是个人专用的，也可能已经用过。
class-has-seat = 你已经在这个班级中，而这个链接是别人的。
class-last-instructor = 班级必须有教师。请先添加另一位教师，或者删除班级。
class-reset-students-only = 教师只能重置已加入班级的学生的密码。请联系管理员。
class-reset-elsewhere = 这个账号还有你无权查看的班级或解答，重置链接会让你看到它们。请向管理员索取链接。
class-needs-own-password = 你的密码是通过他人提供的链接重置的，而此人不是这个班级的教师。请设置新密码后加入。

terms-attempts = 提交次数应在 { $least } 到 { $most } 之间。
terms-bad-date = 日期超出范围。请检查年份。
terms-due-first = 截止时间必须晚于开放时间。
terms-unpublished = 只能布置已发布且未撤下的课。
terms-no-extension = 延期后的截止时间必须晚于班级的截止时间。
terms-empty-extension = 请填写更晚的截止时间，或增加提交次数。

roster-workbook = 这是工作簿，不是 CSV 文件。请在电子表格软件中选择“另存为”，再选择 CSV。
roster-no-names = 没有找到姓名。请为每位学生写一行，表头为“姓名”“学号”和“邮箱”。
roster-too-many = 一个班级最多有 { $limit } 名学生。
roster-repeated = 第 { $line } 行的“{ $value }”与第 { $first } 行重复。每位学生的学号和邮箱都不能与别人相同。
roster-nameless = 第 { $line } 行没有姓名。
roster-misshapen = 第 { $line } 行的列数不对。请检查是否有多余的引号或分隔符。
roster-rounded = 第 { $line } 行：电子表格把学号舍入成了 { $value }。请把该列的格式设为文本，重新填写后保存。
roster-bad-text = “{ $text }”为空、太长或不是纯文本。
limit-classes = { $name } 已在 { $limit } 个班级中，达到了上限。请先退出或删除一个班级。
limit-roster-seats = 你所有班级的名单合计最多 { $limit } 人。请先删除一个已结束的班级。
limit-instructors = 一个班级最多有 { $limit } 名教师。
limit-assignments = 一个班级最多有 { $limit } 项作业。
limit-tokens = 你最多可以有 { $limit } 个 API 令牌。请先撤销一个。
limit-invitations = 未使用的邀请最多 { $limit } 份。请先撤销一份。

csv-name = 姓名
csv-number = 学号
csv-email = 邮箱
csv-username = 用户名
csv-total = 总评
csv-waiting = 仍在评测
csv-link = 链接
csv-exercise = { $lesson }：{ $exercise }
csv-retired = { $lesson }：{ $exercise }（已移除）
csv-withdrawn = { $lesson }（已撤下）
csv-unopened = { $lesson }（尚未开放）
csv-mean = { $lesson }：平均分
csv-invitations-file = { $class } 链接

failing-goal = { $goal ->
        [assertions] 断言失败
        [mutual-exclusion] 互斥被破坏
        [no-runtime-error] 运行时错误
        [no-deadlock] 死锁
        [progress] 没有进展
        [terminates] 可能永不结束
        [no-starvation] 有进程饥饿
       *[possible] 限制得太多
    }
failing-hidden = { $way }（在隐藏用例中）
failing-impossible = 预测了不可能出现的“{ $output }”
failing-incomplete = 遗漏了可能的结果
failing-chose = 选了错误的选项
failing-missed = 漏选了正确的选项

regrade-stale = 这一课后来有了改动，或者这次重新评测已经结束。请重新开始。
errand-missing = 已找不到这项任务。请重新开始。
errand-too-many = 你还有几项验证或重新评测正在进行。请等其中一项结束。
errand-interrupted = 服务器在报告结果之前停止了。可以放心重试。

## Lessons on a server

archive-damaged = 这个文件不是可读取的 zip 文件：{ $reason }
archive-bad-path = “{ $path }”不能作为一课中的文件。路径必须位于文件夹之内，至多 200 字节，各级名称不能以点开头或结尾，且不能含 \ : * ? " < > |
archive-name-encoding = 文件名“{ $path }”不是 UTF-8 编码。请用拉丁字母重新命名。
archive-link = “{ $path }”是链接。请放入文件本身。
archive-twice = “{ $path }”出现了两次。
archive-too-large = 一课的文件总共不能超过 { $limit } MiB。
archive-too-many = 一课最多有 { $limit } 个文件。
archive-no-lesson = zip 文件中没有 lesson.toml。
archive-stray = 一个 zip 文件只包含一课，但“{ $path }”在它的文件夹 { $folder } 之外。

draft-overtaken = 在你载入之后，有人保存过这份草稿。请先重新载入。
draft-unreadable = 草稿有问题，暂时无法显示。编辑器中会指出问题所在。
draft-crashed = 服务器处理这一课时出了故障，未作任何改动。请报告这个问题。
draft-published = 已发布的课不能删除，因为学生的作答依赖于它。可以改为撤下。
draft-last-author = 每一课都必须有作者。请先添加另一位作者。
edit-manifest-broken = 请先改正 lesson.toml：它必须格式正确，并用 [[exercise]] 列出每道练习。
edit-bad-value = { $key } 的值不是有效的 TOML：{ $reason }

preview-goal = 目标：{ $name }
preview-right = 正确选项
preview-wrong = 错误选项
preview-hint = 提示 { $number }
preview-afterwards = 完成之后

publish-overtaken = 验证这份草稿期间，已有更新的草稿发布
publish-too-heavy = 验证这节课所需的时间或内存超出了服务器的限制。请调低“states”或隐藏用例的规模，或把这节课拆开
publish-exercise-gone = 练习 { $id } 已不存在。它的成绩仍保留在成绩册中，但不计入总评
publish-parts-changed = { $id } 的可编辑部分有改动。学生已提交的内容将按各部分的名字沿用
publish-done = { $folder } 已发布为版本 { $version }：{ $url }
publish-refused = { $folder } 未发布，已作为草稿保存在服务器上。
publish-withdrawn = 这一课已撤下，学生看不到它。
publish-unreachable = 无法连接 { $server }：{ $reason }
publish-strange-reply = { $server } 的响应不像是 Cobegin 的（{ $status }）。请检查地址，以及是否需要 https。
publish-edited = “{ $title }”在浏览器中被编辑过。请先导出以保留那些改动，再使用 --force。
publish-ambiguous = 你有好几课的 id 都是 { $id }：{ $lessons }。请用 --lesson 选择其中之一。
publish-one-only = 使用 --lesson 时只能给出一课的文件夹。
