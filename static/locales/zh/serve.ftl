serve-listening = Cobegin 正在监听 { $url }
serve-cannot-listen = 无法监听 { $address }：{ $reason }。请换一个地址。
serve-local-link = 该链接只能在本机使用。若要在其他计算机上打开，请把其中的地址换成服务器的名称，或在启动 Cobegin 时用 --url 指定网站的公开地址。
serve-metrics = 监控指标位于 { $url }
worker-ready = Cobegin 正在评测提交的解答。
serve-no-frontend = 这个可执行文件是在 COBEGIN_FRONTEND=skip 下构建的，所以没有页面。请取消该变量后重新构建。

store-cannot-open = 无法打开数据库 { $place }：{ $reason }
store-unsupported = --database 的值应为 postgres://USER@HOST/NAME 或 sqlite:FILE。
store-too-new = 数据库 { $place } 由更新版本的 Cobegin 写入，未作改动。

backup-done = 已把 { $rows } 行数据保存到 { $file }。
backup-exists = { $file } 已存在，未作改动。请换一个名字。
backup-failed = 复制失败，未作任何改动：{ $reason }
backup-foreign = { $place } 不是 Cobegin 的数据库。
restore-done = 已从 { $file } 恢复 { $rows } 行数据。
restore-not-empty = 数据库不是空的。加上 --replace 可替换其中的全部内容。

api-no-lesson = 没有这一课。
api-no-exercise = 没有这道练习。
api-no-submission = 你没有这条提交记录。
api-no-route = API 中没有这个地址。/api/openapi.json 列出了所有地址。
api-bad-method = 这个地址不接受 { $method } 请求。
api-too-slow = 请求未能及时送达，因此没有保存任何内容。请检查网络连接后重试。
api-overtaken = 此操作所依赖的数据恰好同时被更改。请刷新页面后重试。
api-fault = 服务器处理此请求时出错。这是 Cobegin 的缺陷，请报告。
api-bad-request = 无法理解这个请求：{ $reason }
api-too-large = 解答太大。程序最大为 { $limit } KiB。
api-bad-key = 键最长为 { $limit } 字节，且不能含控制字符。
api-too-many-waiting = 你还有几份解答正在评测。请等评测结束后再提交。
api-disk-full = 服务器的磁盘已满或出现故障，所以未能保存。请告诉老师，稍后再试。
api-nul = 文本中不能含字符 U+0000。
api-unavailable = 服务器暂时无法使用数据库。请稍后再试。
export-done = 已将实验场和 { $lessons } 节课写入 { $folder }。请把该文件夹复制到网站主机上。
export-not-empty = { $folder } 不是空文件夹，也不是以前导出的网站。请另选一个文件夹。
export-failed = 无法写入 { $path }：{ $reason }
