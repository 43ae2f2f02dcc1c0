## Forms and lists

form-save = 保存
form-add = 添加
form-remove = 移除
form-delete = 删除
form-choose = 请选择…
form-copy = 复制
form-copied = 已复制
table-actions = 操作
sieve-search = 按姓名搜索
sieve-previous = 上一页
sieve-next = 下一页
sieve-range = 第 { $first }–{ $last } 项，共 { $all } 项
errand-progress = { $total ->
        [0] { $label }…
       *[other] { $label }：{ $done } / { $total }
    }

## Getting in

account = 账号
account-sign-in = 登录
account-sign-in-or-up = 登录或创建账号
account-sign-out = 退出登录
account-unsent-warning = 有 { $count } 份草稿只保存在这个浏览器中。退出登录会将其清除，以免下一位使用者看到。想保留的解答请先提交，想保留的程序请先保存为文件。
account-keep-drafts = 这是我自己的电脑：保留草稿，等我下次登录
account-session-ended = 你的登录已失效。草稿仍保存在这个浏览器中，重新登录后即可继续。
account-sign-in-again = 重新登录
account-have-one = 我已有账号
account-am-new = 我是新用户
account-create = 创建账号
account-name = 姓名
account-name-help = 显示给其他人看的名字。
account-username = 用户名
account-username-help = 用于登录。学生请使用学号或学校邮箱。
account-password = 密码
account-new-password = 新密码
account-present-password = 当前密码
account-password-help = 至少 { $least } 个字符。用几个互不相关的词就很好。
account-forgotten = 忘记密码？老师或管理员可以给你一个设置新密码的链接。
account-keeps-work = 这个浏览器中的练习和草稿仍会归你所有。
account-whose-work = 这个浏览器中有未登录时做的内容。是谁的？
account-keep-guest-work = 是我的：保留到我的账号中
account-drop-guest-work = 不是我的：其中的提交记录和进度将永久丢失
account-set-password = 设置密码

role-student = 学生
role-instructor = 教师
role-administrator = 管理员

welcome = 欢迎使用 Cobegin
welcome-administrator = 这个链接会让你成为本服务器的管理员。之后你可以授课，也可以邀请其他教师。
welcome-instructor = 你受邀在这里授课：可以管理班级，并为班级编写课程。
welcome-signed-in = 你已登录为 { $username }（{ $role }）。要把链接用于别的账号，请先退出登录。
welcome-accept = 用于当前账号
welcome-reset = 请为 { $username } 设置新密码。

## One's own account

account-rename = 修改姓名
account-change-password = 修改密码
account-password-changed = 密码已修改，其他地方的登录都已退出。
account-data = 你的数据
account-data-help = 服务器保存你的解答及其成绩；如果你有账号，还保存你的姓名和班级。
account-download = 下载我的数据
account-delete = 删除我的数据
account-delete-warning = 这会删除你的账号（如果有）以及所有解答和成绩，且无法撤销。

token = API 令牌
tokens = API 令牌
tokens-help = 有了令牌，`cobegin lessons publish` 就能操作你编写的课。令牌不能访问你的班级或账号。
token-new = 新建令牌
token-make = 生成令牌
token-name = 名称
token-name-help = 说明它的用途，如“笔记本电脑”。
token-made = 创建时间
token-once = 请立即复制，它不会再次显示。
token-revoke = 吊销
token-revoke-warning = 使用“{ $name }”的程序都将无法继续工作。

## Administration

people = 用户
people-role = 角色
people-change-role = 更改角色
people-role-help = 对方会被退出登录，再次登录后即拥有新角色。
people-invite = 邀请教师
people-invite-help = 打开链接的人会成为教师。请为每个人单独生成一个链接。
invitations = 未使用的邀请
invitation-issuer = 邀请人
invitation-revoke = 撤销
invitation-revoke-warning = 该链接将失效。
people-reset = 重置密码
people-reset-help = 任何人打开链接都能设置 { $name } 的密码。请先核实索取者的身份。
people-delete-warning = 这会删除 { $name } 的账号以及所有解答和成绩，且无法撤销。
link-make = 生成链接
link-one-time = 一次性链接
link-one-time-help = 7 天内有效，只能使用一次，且不会再次显示。
