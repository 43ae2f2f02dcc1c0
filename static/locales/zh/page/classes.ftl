classes = 班级
classes-none-taught = 你还没有班级。请创建一个，再把它的链接发给学生。
classes-none-joined = 你还没有加入班级。请打开老师给的链接，或者用加入码加入。
class-new = 新建班级
class-create = 创建班级
class-name = 班级名称
class-taught-by = 任课教师：{ $names }
class-leave = 退出班级
class-leave-warning = “{ $class }”的教师将无法再看到你的作答和成绩。重新加入需要班级的加入码。
class-settings = 设置
class-rename = 重命名班级
class-delete = 删除班级
class-delete-warning = 这会删除“{ $class }”及其名单、作业和成绩册。请先导出成绩。学生的账号和解答会保留。
class-instructors = 教师
class-add-instructor = 添加任课教师
class-instructor-help = 对方需要有教师账号；添加后，在这个班级中的权限与你相同。

## Joining

join = 加入
join-class = 加入班级
join-as = 以 { $username } 的身份加入
join-code = 班级加入码
join-code-help = 由老师提供，共十位字母和数字。
join-link = 给学生的链接
join-needs-account = 加入分两步：先创建账号或登录，再确认加入。
join-seat = 这个链接是给 { $name } 的。
join-consent = 教师将能看到你的姓名和你对其所布置作业的解答。只要你没有加入其他教师的班级，他们还能重置你的密码。
join-own-password = 你的密码于 { $time } 通过 { $name } 提供的链接重置。如果此人不是这个班级的教师，请设置一个只有你知道的新密码。
join-own-password-anywhere = 你的密码于 { $time } 通过他人提供的链接重置。请设置一个只有你知道的新密码。
join-closed = 这个班级没有加入码，只能通过名单中的个人链接加入。
join-new-code = 生成新的加入码
join-new-code-help = 以前的加入码及其链接将失效。已加入的人不受影响。
join-close = 停止加入
join-close-help = 加入码及其链接将失效。名单中的个人链接仍然有效。

students = 学生
students-count = { $count } 名学生
students-none = 还没有人加入。请分享链接或加入码，或者导入名单。
students-not-joined = 尚未加入
students-search = 姓名或学号
students-stray = 不在名单中
students-strays = 有 { $count } 名学生不在名单中，已排在最前面。请把名单中对应的个人链接发给他们：登录后打开链接，就会连同成绩一起移到自己的位置。
students-remove-warning = { $name } 将从班级和成绩册中移除，其账号和解答会保留。

roster-import = 导入名单
roster-help = 一个 CSV 文件，每位学生一行：姓名必填，学号和邮箱可选。每位学生会得到一个个人链接。再次导入会更新已有的学生，并添加其余的。
roster-choose = 选择文件
roster-guessed = 文件没有注明编码。如果姓名显示为乱码，请另选一种。
roster-read = 读到的内容
roster-namesakes = 班级中已有这些姓名，但学号或邮箱不同或尚未填写。如果是同一位学生，请勾选；未勾选的将作为新学生添加。
roster-corrects = { $name }：将 { $before } 改为 { $after }
roster-same-student = { $name }：将 { $after } 分配给以此姓名加入的账号 { $username }
roster-more = 还有 { $count } 名。
roster-add = 添加 { $count } 名学生
roster-enrolled = 已添加 { $added } 名，原已在班级中 { $known } 名。
roster-link = 个人链接
roster-link-help = 只能使用一次，打开它的人将以这位学生的身份加入。
roster-links = 个人链接（CSV）

## Assignments

assignments = 作业
assignments-none = 还没有布置作业。请从内置课程或你编写的课中选择一课。
assignment-new = 布置作业
assignment-assign = 布置
assignment-lesson = 课
assignment-public-help = 任何人都能随时阅读和练习内置课程。如果用于考试，请发布你自己编写的课。
assignment-change = 修改
assignment-remove-warning = “{ $title }”将从班级和成绩册中移除。再次布置时，学生的成绩、已用的提交次数和延期都会恢复。
assignment-unopened = 尚未开放
assignment-open = 进行中
assignment-over = 已截止

terms-opens = 开放时间
terms-due = 截止时间
terms-limit = 每道练习的提交次数
terms-limit-help = 留空表示不限。成绩取最好的一次，无法评测的提交不计次数。
terms-dates-help = 两项都可不填，均按你的时区（{ $zone }）计。学生看到的是各自时区的时间。
terms-at-once = 立即开放
terms-no-due-date = 无截止时间
terms-no-limit = 不限

extension = 给予延期
extension-grant = 确认延期
extension-earlier = 该生已有延期，内容如下。这里填写的内容将取代它。
extension-due = 该生的截止时间
extension-due-help = 全班的截止时间是 { $usual }。请按你的时区（{ $zone }）填写。对已经迟交的解答同样适用。
extension-attempts = 每道练习增加的提交次数
extension-extra = 增加 { $count } 次提交
extension-end = 取消延期
extension-end-warning = { $name } 将重新适用班级的统一要求，成绩可能因此降低。

regrade = 重新评测
regrade-working = 正在重新评测
regrade-nothing = 没有需要记录的新成绩。
regrade-summary = 已用最新版本重新评测 { $submissions } 份旧解答。{ $changes ->
        [0] 没有成绩会改变。
       *[other] 有 { $changes } 项成绩会改变。
    }在你确认之前，不会记录任何结果。
regrade-kept = 有 { $count } 份解答与最新版本不符，保留原成绩。
regrade-ungraded = 有 { $count } 份解答以前无法评测，现在也未通过，仍不计入提交次数。
regrade-undecided = 有 { $count } 份解答现在无法可靠地评测，保留原成绩。
regrade-before = 当前成绩
regrade-after = 新成绩
regrade-accept = 采用新成绩
regrade-done = 新成绩已记录。

## Homework

homework-none = 还没有作业。
homework-unopened = 即将开放的一课
homework-opens = { $time } 开放
homework-due = { $time } 截止
homework-extended = 已为你延至 { $time } 截止
homework-was-due = 已于 { $time } 截止
homework-practice = 现在作答不计成绩
homework-attempts = 每道练习可提交 { $count } 次
homework-attempts-left = 还可提交 { $left } 次，共 { $all } 次
homework-score = 你的成绩：{ $score }
homework-mark = 已完成 { $solved } / { $all }，成绩 { $score }%
mark-percent = { $score }%

## The gradebook

gradebook = 成绩册
gradebook-marks = 成绩
gradebook-empty = 有了学生和作业，才会有成绩册。
gradebook-export = 导出 CSV
gradebook-refresh = 刷新
gradebook-retired = { $title }（已移除）
gradebook-withdrawn = 已撤下，不计入总评
gradebook-unopened = 尚未开放，不计入总评
gradebook-mean = 本课平均分
gradebook-uncounted = 已提交，无成绩
gradebook-late = { $score ->
        [0] 逾期尝试
       *[other] 迟交 { $score }
    }
gradebook-passed = 通过人数（共 { $all } 人）
gradebook-help = 成绩为百分制，没有成绩的按 0 分计。总评是各项作业的平均分，每项作业的成绩是其中各练习的平均分。点击成绩可查看作答，点击练习可查看全班错在哪里。

failures = 最常见的错误
failures-summary = { $tried } 人尝试过，{ $passed } 人通过。
failures-uncounted = 另有 { $count } 人只在不计分的提交（如迟交）中通过。
failures-help = 每种错误中每位学生只计一次，后来通过的和只是练习的也包括在内。
failures-example = 查看一例

work = 学生的作答
work-history = 提交记录
work-none = 这位学生还没有提交过这道练习。
work-early = 开放前提交
work-late = 迟交
work-over-limit = 超出次数
work-ungraded = 未评测
work-waiting = 排队中
work-chosen = 已选
work-try = 你可以在这里试着修改，改动不会保存。
work-as-submitted = 恢复为提交的内容

## The log of reset links

resets = 密码重置链接
resets-used = 使用时间
resets-unused = 未使用
resets-no-issuer = 命令行或已删除的账号
resets-locked = 需要重置链接
resets-promotion = 此人的密码是通过教师提供的链接重置的，提升角色后该密码将失效。之后请由你为其生成重置链接。
